/** The document's `part`: what kind of part a grammar makes, and what its labels mean to the measurements. */
export const PART_KINDS = ['general', 'wheel', 'finned'] as const;
export type PartKind = (typeof PART_KINDS)[number];

/** Each list holds labels, exactly as the elements have them. */
export interface PartDescription {
  kind?: PartKind;
  /** Solids of which the least section is measured. */
  spokes?: string[];
  /** Solids that carry heat from the base to the air. */
  fins?: string[];
  /** Cuts that stand for a place where another part sits, and no air flows. */
  covered?: string[];
}

export type LabelList = Exclude<keyof PartDescription, 'kind'>;

/** For a file without `part`. */
const ENGLISH_WORDS: Record<LabelList, readonly string[]> = {
  spokes: ['spoke'],
  fins: ['fin', 'pin', 'rib'],
  covered: ['bore', 'hole', 'seat'],
};

/** Without a description, one of the list's English words or its plural decides: "Top fins" and "fin2", not "finish". */
export function isListed(label: string | null, list: LabelList, part: PartDescription | undefined): boolean {
  if (label === null) return false;
  if (part) return part[list]?.includes(label) ?? false;
  const own = label.toLowerCase().split(/[^\p{L}]+/u);
  return ENGLISH_WORDS[list].some((word) => own.includes(word) || own.includes(`${word}s`));
}

/** What a file without `part` is taken to say, given its labels. Writing this into it changes no measurement. */
export function guessedPart(labels: Iterable<string>): Required<PartDescription> {
  const all = [...new Set(labels)];
  const listed = (list: LabelList): string[] => all.filter((label) => isListed(label, list, undefined));
  const [spokes, fins, covered] = [listed('spokes'), listed('fins'), listed('covered')];
  return { kind: spokes.length ? 'wheel' : fins.length ? 'finned' : 'general', spokes, fins, covered };
}
