/** Edits of the document's studies. Each is one step of undo. */
import type { Vector } from '../../../../geometry/frame.ts';
import type { GrammarDocument, WrittenStudy } from '../../../../grammar/document.ts';
import { InputError } from '../../../../grammar/problem.ts';
import type { Region } from '../../../../grammar/studies.ts';
import { currentChecked, editDocument, notifyWithUndo } from '../../../model/commands/editing.ts';
import { firstFree, setKey } from '../../../model/edits/keys-and-names.ts';
import {
  facesIn,
  KINDS,
  type KindName,
  type ListName,
  listOf,
  type Place,
  type StudyType,
  type Written,
} from './kinds.ts';
import { openCondition, showStudy, view } from './view.ts';

type Editable = { name: string } & Partial<Record<ListName, Written[]>> & Record<string, unknown>;

const currentStudies = (): WrittenStudy[] => currentChecked().grammar.document.studies ?? [];

function append(document: GrammarDocument, study: WrittenStudy): void {
  document.studies ??= [];
  const taken = document.studies.map(({ name }) => name);
  const name = firstFree((count) => (count > 1 ? `${study.name} ${count}` : study.name), taken);
  document.studies.push({ ...study, name });
}

export function addStudies(studies: WrittenStudy[]): void {
  const first = currentStudies().length;
  editDocument((document) => {
    for (const study of studies) append(document, study);
  });
  showStudy(first);
}

/** Heat needs a way out, so its study starts in still air. */
const newStudy = (type: StudyType): WrittenStudy =>
  type === 'heat' ? { name: type, type, loads: [{ air: [0, 0, 0], ambient: 25 }] } : { name: type, type };

/** A part rings quite differently once it is held, so a study of modes starts with the supports of the one on show. */
export function addStudy(type: StudyType): void {
  const shown = currentStudies()[view().getState().study];
  const supports = shown && 'supports' in shown ? structuredClone(shown.supports) : undefined;
  addStudies([type === 'modes' && supports ? { name: type, type, supports } : newStudy(type)]);
}

export const duplicateStudy = (index: number): void => addStudies([structuredClone(currentStudies()[index])]);

export function renameStudy(index: number, name: string): void {
  if (!name) throw new InputError('A study needs a name.');
  if (currentStudies().some((study, k) => k !== index && study.name === name))
    throw new InputError('Another study has this name.');
  editDocument(({ studies = [] }) => {
    studies[index].name = name;
  });
}

export function deleteStudy(index: number): void {
  const { name } = currentStudies()[index];
  const shown = view().getState().study;
  editDocument((document) => setKey(document, 'studies', document.studies?.toSpliced(index, 1)));
  showStudy(Math.max(0, shown - Number(index <= shown)));
  notifyWithUndo(`Deleted the study “${name}”.`);
}

const shownIn = (document: GrammarDocument): Editable =>
  document.studies?.[view().getState().study] as unknown as Editable;

export const setInStudy = (key: string, value: unknown): void =>
  editDocument((document) => setKey(shownIn(document), key, value));

/** With no study yet, it starts one that suits it. `first` is an edit that belongs to the same step of undo. */
export function addCondition(
  kind: KindName,
  region: Partial<Region>,
  normal: Vector = [0, 0, 1],
  first?: (document: GrammarDocument) => void,
): void {
  const list = listOf(kind);
  let index = 0;
  editDocument((document) => {
    first?.(document);
    if (!shownIn(document)) append(document, newStudy(KINDS[kind].studies[0]));
    const study = shownIn(document);
    study[list] ??= [];
    index = study[list].push({ ...region, ...KINDS[kind].start(normal) }) - 1;
  });
  openCondition({ list, index });
}

/** A key whose value is undefined is removed. */
export function changeCondition({ list, index }: Place, change: Written): void {
  editDocument((document) => {
    const written = shownIn(document)[list]?.[index];
    if (written) for (const [key, value] of Object.entries(change)) setKey(written, key, value);
  });
}

export function deleteCondition({ list, index }: Place): void {
  editDocument((document) => setKey(shownIn(document), list, shownIn(document)[list]?.toSpliced(index, 1)));
  openCondition(null);
}

/** With the face added, or taken away. A face of another label starts the region afresh, and the last face leaves the whole label. */
export function withFaceToggled(region: Partial<Region>, on: string, name: string): Region {
  const before = region.on === on ? facesIn(region) : [];
  const faces = before.includes(name) ? before.filter((each) => each !== name) : [...before, name];
  return { on, face: faces.length > 1 ? faces : faces[0] };
}
