import type { ReactNode } from 'react';
import { counted, countText } from '../../../grammar/limits.ts';
import { currentMoves } from '../../model/commands/editing.ts';
import { dropMove, dropUnplayedMoves } from '../../model/commands/moves.ts';
import { Banner, Button } from '../../widgets/controls/index.ts';
import { useChecked, useDerivation, useSettings, useWorkspace } from '../shared/hooks.ts';

/** The one thing, if any, that keeps the design on show from being the whole result. */
export function DerivationNotice(): ReactNode {
  const { failure, cancelled, history, design, size } = useDerivation();
  const elementLimit = useSettings((state) => state.elementLimit);
  const { derivation } = useWorkspace();
  const deriveAgain = (): void => derivation.deriveAgain();
  const { problems } = useChecked();
  const { broken, reports } = history;

  if (failure)
    return (
      <Banner tone="danger" actions={<Button onClick={deriveAgain}>Try again</Button>}>
        {failure}
      </Banner>
    );
  if (cancelled !== null) {
    const actions = (
      <>
        <Button onClick={deriveAgain}>Derive again</Button>
        <Button onClick={dropUnplayedMoves}>Remove the run</Button>
      </>
    );
    return <Banner actions={actions}>The run was stopped before it finished. This is the design before it.</Banner>;
  }
  if (broken) {
    const actions = (
      <>
        {broken.move < currentMoves().length - 1 && <Button onClick={() => dropMove(broken.move)}>Skip it</Button>}
        <Button onClick={dropUnplayedMoves}>End here</Button>
      </>
    );
    return (
      <Banner tone="warning" actions={actions}>
        The choice at step {countText(broken.step)} no longer fits. {broken.message}
      </Banner>
    );
  }

  const unfinished = reports.some((report) => report?.stopped === 'limit');
  const partial = design.count < size;
  if (unfinished || partial)
    return (
      <Banner tone="warning" actions={partial && <Button onClick={() => derivation.drawEverything()}>Draw all</Button>}>
        {unfinished && `The design is unfinished: the run reached the limit of ${counted(elementLimit, 'element')}. `}
        {partial && `The oldest ${countText(design.count)} of ${counted(size, 'element')} are drawn.`}
      </Banner>
    );
  if (problems.length && history.ends.length)
    return (
      <Banner tone="warning">
        The grammar has {counted(problems.length, 'problem')}, so this design may be incomplete.
      </Banner>
    );
  return null;
}
