import { Ellipsis } from 'lucide-react';
import { type ComponentProps, type ReactNode, useMemo, useState } from 'react';
import type { Match } from '../../../engine/results.ts';
import { elementAt, pack } from '../../../geometry/packed.ts';
import type { Move } from '../../../grammar/document.ts';
import { applyChosen, chooseRule } from '../../model/commands/applying.ts';
import { currentProject } from '../../model/commands/editing.ts';
import { setMoves } from '../../model/commands/moves.ts';
import type { NextDesign } from '../../model/engine/next-designs.ts';
import { indexesOf } from '../../model/engine/packed-index.ts';
import { sameJson } from '../../model/engine/same-json.ts';
import { discardKept, openKept, renameKept } from '../../model/files/kept.ts';
import type { RunMove } from '../../model/workspace/choice.ts';
import { movesOf } from '../../model/workspace/document.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { IconButton, Menu, MenuItem } from '../../widgets/controls/index.ts';
import { NameDialog } from '../../widgets/controls/NameDialog.tsx';
import { renderThumbnail } from '../../widgets/viewport/thumbnail.ts';
import { useChoice, useDocument } from '../shared/hooks.ts';
import { isPlan, pictureOfMoves } from '../shared/pictures.ts';
import { usePicture } from '../shared/use-picture.ts';
import { layersOf } from './layers.ts';

const TILE = { width: 84, height: 60 };
/** A larger design would hide the application, so only what it matches is drawn with it. */
const MOST_IN_TILE = 400;

function Tile({ picture, children, ...rest }: ComponentProps<'button'> & { picture?: string }): ReactNode {
  return (
    <button type="button" className="tile" {...rest}>
      {picture ? <img src={picture} alt="" /> : <span className="tile-blank" />}
      <span className="truncate">{children}</span>
    </button>
  );
}

function NextTile({ next, name, chosen }: { next: NextDesign; name: string; chosen: boolean }): ReactNode {
  const { match, outcome } = next;
  const picture = usePicture(next, ({ signal }) => {
    const { design } = currentWorkspace().derivation.getState();
    const matched = indexesOf(design, Object.values(match.elements)).map((index) => elementAt(design, index));
    const [around, ...marks] = layersOf(design.count <= MOST_IN_TILE ? design : pack(matched), { application: next });
    // Solids are seen through, since what is added may lie behind them.
    const removed = new Map([...(around.appearances ?? [])].filter(([, appearance]) => appearance === 'removed'));
    const layers = [
      { ...around, appearance: match.embedded ? 'plain' : 'ghost', appearances: removed } as const,
      ...marks,
    ];
    const plan = isPlan(design, currentProject().document);
    const focus = match.embedded ? undefined : pack([...matched, ...outcome.added]);
    return renderThumbnail(layers, { ...TILE, signal, plan, focus });
  });
  return (
    <Tile
      picture={picture}
      aria-pressed={chosen}
      title="Click to preview, double-click to apply"
      onClick={() => chooseRule(match.rule, match.key, outcome.values)}
      onDoubleClick={applyChosen}
    >
      {name}
    </Tile>
  );
}

interface NextTilesProps {
  designs: NextDesign[] | undefined;
  chosen: Match | undefined;
  none: string;
  numbered?: boolean;
}

export function NextTiles({ designs, chosen, none, numbered }: NextTilesProps): ReactNode {
  if (designs?.length === 0) return <p className="muted">{none}</p>;
  return (
    <ul className="plain-list tiles">
      {designs?.map((next, place) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a place keeps its picture until the next is drawn
        <li key={place}>
          <NextTile
            next={next}
            name={numbered ? `Outcome ${place + 1}` : next.match.rule}
            chosen={next.match.rule === chosen?.rule && next.match.key === chosen.key}
          />
        </li>
      ))}
    </ul>
  );
}

function SolutionTile({ before, run }: { before: Move[]; run: RunMove }): ReactNode {
  const document = useDocument((state) => state.project.document);
  const last = useDocument(({ project }) => movesOf(project).at(-1));
  const subject = useMemo(() => ({ document, moves: [...before, run] }), [document, before, run]);
  const picture = usePicture(subject, (request) => pictureOfMoves(document, subject.moves, request));
  return (
    <Tile picture={picture} aria-pressed={last && sameJson(last, run)} onClick={() => setMoves(subject.moves)}>
      Seed {run.seed}
    </Tile>
  );
}

export function SolutionTiles(): ReactNode {
  const { before, runs } = useChoice((state) => state.offered);
  return (
    <ul className="plain-list tiles">
      {runs.map((run) => (
        <li key={run.seed}>
          <SolutionTile before={before} run={run} />
        </li>
      ))}
    </ul>
  );
}

export function KeptTiles(): ReactNode {
  const kept = useDocument((state) => state.project.kept);
  const [renaming, setRenaming] = useState<number | null>(null);
  if (!kept.length)
    return <p className="muted">Press “Keep this design” to save the design on show with the grammar.</p>;
  return (
    <>
      <ul className="plain-list tiles">
        {kept.map((design, place) => (
          <li key={design.id}>
            <Tile picture={design.thumbnail} title={design.name} onClick={() => openKept(design)}>
              {design.name}
            </Tile>
            <Menu trigger={<IconButton icon={Ellipsis} label={`More for ${design.name}`} className="tile-menu" />}>
              <MenuItem onSelect={() => setRenaming(place)}>Rename…</MenuItem>
              <MenuItem onSelect={() => discardKept(place)}>Remove</MenuItem>
            </Menu>
          </li>
        ))}
      </ul>
      {renaming !== null && kept[renaming] && (
        <NameDialog
          title="Rename design"
          action="Rename"
          name={kept[renaming].name}
          onDone={(name) => renameKept(renaming, name)}
          onClose={() => setRenaming(null)}
        />
      )}
    </>
  );
}
