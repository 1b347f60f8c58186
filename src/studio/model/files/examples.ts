/** The files in rules/. Only their names and descriptions are in the first load; see `summaries` in vite.config.ts. */
import type { GrammarDocument } from '../../../grammar/document.ts';
import { InputError } from '../../../grammar/problem.ts';
import { readDocument } from '../../../grammar/read.ts';

export interface Example {
  stem: string;
  name: string;
  /** What its name has before the colon, and what it has after. */
  family: string;
  title: string;
  description: string;
  text(): Promise<string>;
}

type Summary = Pick<GrammarDocument, 'name' | 'description'>;

const summaries = import.meta.glob<Summary>('/rules/*.json', { query: '?summary', import: 'default', eager: true });
const texts = import.meta.glob<string>('/rules/*.json', { query: '?raw', import: 'default' });

/** These come first, in this order; other families follow by name. */
const LEADING_FAMILIES = ['Rim', 'Engine cylinder', 'Kindergarten', 'Fractal', 'Heat sink'];

function exampleOf([path, { name, description = '' }]: [string, Summary]): Example {
  const stem = path.replace(/^.*\/|\.json$/g, '');
  const [, family = 'Other', title = stem] = name?.match(/^(?:([^:]+):)?\s*(.+)$/s) ?? [];
  return {
    stem,
    name: name ?? stem,
    family,
    title: title[0].toUpperCase() + title.slice(1),
    description,
    text: texts[path],
  };
}

function rankOf({ family }: Example): number {
  const place = LEADING_FAMILIES.indexOf(family);
  return place < 0 ? LEADING_FAMILIES.length : place;
}

export const EXAMPLES: Example[] = Object.entries(summaries)
  .map(exampleOf)
  .sort((a, b) => rankOf(a) - rankOf(b) || a.family.localeCompare(b.family) || a.title.localeCompare(b.title));

export const FAMILIES = [...new Set(EXAMPLES.map(({ family }) => family))].map((name) => ({
  name,
  examples: EXAMPLES.filter(({ family }) => family === name),
}));

/** What a first visit shows. */
export const FIRST_EXAMPLE: Example | undefined =
  EXAMPLES.find(({ stem }) => stem === 'rim-spoke-styles') ?? EXAMPLES[0];

export async function loadExample({ title, text }: Example): Promise<GrammarDocument> {
  const loaded = await text().catch(() => {
    throw new InputError(`The example “${title}” could not be fetched. Check the connection, and reload the page.`);
  });
  return readDocument(loaded);
}
