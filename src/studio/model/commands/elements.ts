/** Commands on the elements of the open rule or the initial design. Each is one step to undo, and says what it could not keep. */
import { produce } from 'immer';
import type { Element, TypeName } from '../../../geometry/element.ts';
import { checkGrammar } from '../../../grammar/check.ts';
import { listed } from '../../../grammar/conform.ts';
import type { GrammarDocument } from '../../../grammar/document.ts';
import { notify } from '../../services/notices.ts';
import { messageOf } from '../../services/workers/errors.ts';
import { adjust } from '../edits/adjust.ts';
import { type Clip, copyAcross, paste } from '../edits/copies.ts';
import { addElement as add, deleteElements } from '../edits/elements.ts';
import { ruleFromSelection } from '../edits/from-selection.ts';
import { firstFree } from '../edits/keys-and-names.ts';
import { changesAmong, targetsOfMotion, translation } from '../edits/motion.ts';
import { clearance } from '../edits/pattern-reading.ts';
import { type FaceHit, placeOnFace } from '../edits/place-on-face.ts';
import { moveToOrigin } from '../edits/reference.ts';
import type { Selection, Side } from '../edits/selection.ts';
import { Subject } from '../edits/subject.ts';
import { currentWorkspace, perWorkspace, studio } from '../workspace/studio.ts';
import { currentChecked, currentProject, editDocument, notifyWithUndo, select, showRule } from './editing.ts';
import { currentSelection, currentSubject } from './subject.ts';

type Edit<Result> = (document: GrammarDocument, subject: Subject) => Result;

/** Undefined if the edit was refused, in which case the user has been told why. */
export function attempt<Result>(edit: Edit<Result>): Result | undefined {
  let result: Result | undefined;
  try {
    const subject = currentSubject();
    editDocument((document) => {
      result = edit(document, subject);
    });
  } catch (error) {
    // Nothing was changed, and a notice that stayed would cover the editor's toolbar.
    notify(messageOf(error), { tone: 'danger', passing: true });
  }
  return result;
}

function show(selection: Selection | undefined): void {
  if (!selection) return;
  select(selection.side, selection.indexes);
  currentWorkspace().editor.setState({ side: selection.side });
}

function tellOfLost(names: string[] | undefined): void {
  if (names?.length)
    notifyWithUndo(`Relations that read ${listed(names.slice(0, 5), 'and')} now have the number instead.`);
}

export function addElement(side: Side, type: TypeName): void {
  show(attempt((document, subject) => add(document, subject, side, type)));
}

export function deleteSelection(): void {
  const selection = currentSelection();
  if (!selection) return;
  select(selection.side, []);
  tellOfLost(attempt((document, subject) => deleteElements(document, subject, selection)));
}

/** The side that commands without a selection act on. */
function activeSide(): Side {
  const side = currentSelection()?.side ?? currentWorkspace().editor.getState().side;
  const { sides } = currentSubject();
  return sides.includes(side) ? side : sides[0];
}

export function selectAll(): void {
  select(activeSide(), [...currentSubject().checked(activeSide()).keys()]);
}

/** A copy on top of its original could be neither seen nor told from it, so it is set down beside it. */
function pasteBeside(side: Side, clip: Clip, times: number): void {
  const before = currentSubject();
  const { document } = currentProject();
  const pasted = attempt((draft) => {
    let result = { selection: clip.selection, lost: [] as string[] };
    const withCopies = produce(document, (copy) => {
      result = paste(copy, before, side, clip);
    });
    const moved = produce(withCopies, (copy) => {
      if (!times) return;
      const subject = new Subject(checkGrammar(withCopies).grammar, before.ruleIndex);
      const shift = times * clearance(subject, result.selection);
      const targets = changesAmong(subject, targetsOfMotion(subject, result.selection, translation([shift, 0, 0])));
      adjust(copy, subject, targets, { carryRanges: true, rigid: true });
    });
    Object.assign(draft, moved);
    return result;
  });
  show(pasted?.selection);
  tellOfLost(pasted?.lost);
}

export function duplicateSelection(): void {
  const selection = currentSelection();
  if (selection) pasteBeside(selection.side, { subject: currentSubject(), selection }, 1);
}

/** How many copies of the clipboard each list has had, its original counted. */
const copyCounts = perWorkspace(() => new Map<string, number>());

const listKey = (side: Side): string => `${currentSubject().ruleIndex} ${side}`;

export function copySelection(): void {
  const selection = currentSelection();
  if (!selection) return;
  studio.setState({ clipboard: { subject: currentSubject(), selection } });
  copyCounts().clear();
  copyCounts().set(listKey(selection.side), 1);
}

export function cutSelection(): void {
  if (!currentSelection()) return;
  copySelection();
  copyCounts().clear();
  deleteSelection();
}

export function pasteClipboard(): void {
  const { clipboard } = studio.getState();
  if (!clipboard) return;
  const side = activeSide();
  const times = copyCounts().get(listKey(side)) ?? 0;
  copyCounts().set(listKey(side), times + 1);
  pasteBeside(side, clipboard, times);
}

export function copyToOtherSide(selection = currentSelection()): void {
  if (!selection || selection.side === 'design') return;
  const pasted = attempt((document, subject) => copyAcross(document, subject, selection));
  show(pasted?.selection);
  tellOfLost(pasted?.lost);
}

export function makeReference(): void {
  const selection = currentSelection();
  if (!selection) return;
  const chosen = { side: selection.side, index: selection.indexes[0] };
  const place = attempt((document, subject) => moveToOrigin(document, subject, chosen));
  if (place) select(place.side, [place.index]);
}

export function placeSelection(hit: FaceHit): void {
  const selection = currentSelection();
  const replaced = selection && attempt((document, subject) => placeOnFace(document, subject, selection, hit));
  if (replaced) currentWorkspace().editor.setState({ placing: false });
  if (replaced?.length) notifyWithUndo(`The new place takes over from ${listed(replaced, 'and')}.`);
}

export function addRuleFromSelection(elements: readonly Element[]): void {
  const taken = currentChecked().grammar.rules.map(({ name }) => name);
  const name = firstFree((count) => `rule ${count}`, taken, taken.length + 1);
  const count = attempt((document) => {
    document.rules ??= [];
    return document.rules.push({ name, ...ruleFromSelection(elements) });
  });
  if (!count) return;
  showRule(count - 1);
  currentWorkspace().editor.setState({ picked: [] });
}

/** Edits that replace one another, as in a drag, and are one step to undo however long they take. */
export function beginTransaction(): { edit<Result>(edit: Edit<Result>): Result; cancel(): void } {
  const { document } = currentWorkspace();
  const { project, past, future } = document.getState();
  const subject = currentSubject();
  const cancel = (): void => document.setState({ project, past, future });
  return {
    edit<Result>(edit: Edit<Result>) {
      let result!: Result;
      const edited = produce(project, (draft) => {
        result = edit(draft.document, subject);
      });
      if (edited === project) cancel();
      else document.setState({ project: edited, past: [...past, project], future: [] });
      return result;
    },
    cancel,
  };
}
