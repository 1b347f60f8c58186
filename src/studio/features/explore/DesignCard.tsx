import { Columns2, PencilRuler, Sparkles, Star } from 'lucide-react';
import { memo, type ReactNode, useEffect, useRef } from 'react';
import { labelOf } from '../../../explore/numbers.ts';
import type { Units } from '../../../grammar/document.ts';
import { reportError } from '../../services/notices.ts';
import { IconButton } from '../../widgets/controls/index.ts';
import { Thumbnail } from '../../widgets/viewport/Thumbnail.tsx';
import { openInDesign, toggleKept, useIsKept } from './design-actions.ts';
import { moreLike } from './explorations.ts';
import { exploreStore, toggleCompared, useExplore } from './explore-store.ts';
import { cardPicture, sceneOf } from './pictures.ts';
import type { Row } from './results.ts';
import { amountOf, sentenceOf, titleOf } from './wording.ts';

interface DesignCardProps {
  row: Row;
  /** The numbers to show. */
  first?: string;
  second?: string;
  units: Units;
  onFront: boolean;
  shown: boolean;
}

export const DesignCard = memo(function DesignCard(props: DesignCardProps): ReactNode {
  const { row, first, second, units, onFront, shown } = props;
  const { candidate, numbers, fault } = row;
  const picture = useExplore(cardPicture);
  const compared = useExplore((state) => state.compared.includes(candidate));
  const selected = useExplore((state) => state.selected === candidate);
  const kept = useIsKept(candidate);
  const card = useRef<HTMLLIElement>(null);
  const title = titleOf(candidate);

  useEffect(() => {
    if (selected) card.current?.scrollIntoView({ block: 'nearest' });
  }, [selected]);

  return (
    <li ref={card} className="design-card" aria-label={title} data-shown={shown}>
      <button
        type="button"
        className="design-card-face"
        aria-pressed={shown}
        onClick={() => exploreStore().setState({ selected: candidate })}
        onDoubleClick={() => openInDesign(candidate)}
      >
        <Thumbnail {...sceneOf(candidate, picture)} width={148} height={111} />
        <span className="row">
          <span className="design-card-title grow truncate">{title}</span>
          {onFront && (
            <span className="badge front-badge" title="No other design is better on both axes of the plot">
              Front
            </span>
          )}
        </span>
        {[first, second].map(
          (name) =>
            name && (
              <span className="row small" key={name}>
                <span className="muted grow truncate" title={labelOf(name)}>
                  {labelOf(name)}
                </span>{' '}
                <span className="numeric">{amountOf(name, numbers.get(name), units)}</span>
              </span>
            ),
        )}
        {fault && (
          <span className="design-card-fault small" title={sentenceOf(fault.reason)}>
            {sentenceOf(fault.reason)}
          </span>
        )}
      </button>
      <div className="design-card-actions">
        <IconButton
          icon={Star}
          className="keep-button"
          label="Keep"
          pressed={kept}
          onClick={() => toggleKept(candidate).catch(reportError)}
        />
        <IconButton icon={Columns2} label="Compare" pressed={compared} onClick={() => toggleCompared(candidate)} />
        <IconButton icon={Sparkles} label="More like this" onClick={() => moreLike(candidate)} />
        <IconButton icon={PencilRuler} label="Open in Design" onClick={() => openInDesign(candidate)} />
      </div>
    </li>
  );
});
