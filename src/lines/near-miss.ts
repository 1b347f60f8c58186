/** Why a left side of lines and points has no match. */
import type { NearMiss } from '../engine/results.ts';
import { quoted } from '../expressions/suggest.ts';
import { listed } from '../grammar/conform.ts';
import type { Part } from './parts.ts';
import { Pattern } from './pattern.ts';
import type { Embedding, Freedom } from './search.ts';
import type { Sheet } from './sheet.ts';
import { elementOf } from './stroke.ts';

const TRIES = 500_000;

const LOOSENINGS: [Partial<Freedom>, string][] = [
  [{ reflect: true }, 'mirrored: switch on reflect'],
  [{ scale: true }, 'at another size: switch on scale'],
  [{ reflect: true, scale: true }, 'mirrored and at another size: switch on reflect and scale'],
];

const kindText = ({ type, label }: Part): string =>
  label === '*' ? type : label === null ? `unlabelled ${type}` : `${type} labelled ${quoted(label)}`;

const idsOf = ({ hosts }: Embedding): string[] => [...new Set(hosts.flatMap((host) => (host ? [host.id] : [])))];

const plainMiss = (message: string): NearMiss => ({ message, fitting: [], offending: [], wanted: [] });

function firstEmbedding(
  pattern: Pattern,
  sheet: Sheet,
  suits: (embedding: Embedding) => boolean,
): Embedding | undefined {
  let first: Embedding | undefined;
  pattern.search(sheet, TRIES, 'shape', (embedding) => {
    if (suits(embedding)) first = embedding;
    return first !== undefined;
  });
  return first;
}

/** The left side is there, but its conditions do not hold. */
function forbidden(pattern: Pattern, sheet: Sheet, condition: string): NearMiss | undefined {
  const embedding =
    firstEmbedding(pattern, sheet, (each) => pattern.meetsCondition(each)) ??
    firstEmbedding(pattern, sheet, () => true);
  if (!embedding) return undefined;
  const blocker = pattern.meetsCondition(embedding) && pattern.blocker(embedding, sheet);
  const cause = blocker
    ? `${blocker.host.id} is where ${blocker.part.id} of "unless" forbids it`
    : `its condition is false: ${condition}`;
  const offending = blocker ? [blocker.host.id] : [];
  return { ...plainMiss(`The left side is in the design, but ${cause}`), fitting: idsOf(embedding), offending };
}

function loosened({ side, freedom }: Pattern, sheet: Sheet): NearMiss | undefined {
  for (const [change, advice] of LOOSENINGS) {
    if (Object.keys(change).some((key) => freedom[key as keyof Freedom])) continue;
    const pattern = new Pattern(side, { ...freedom, ...change });
    const found = firstEmbedding(
      pattern,
      sheet,
      (each) => pattern.meetsCondition(each) && !pattern.blocker(each, sheet),
    );
    if (found) return { ...plainMiss(`The left side is in the design only ${advice}`), fitting: idsOf(found) };
  }
  return undefined;
}

/** The placement in which the most elements lie in the design. */
function partial(pattern: Pattern, sheet: Sheet): NearMiss | undefined {
  let nearest: Embedding | undefined;
  let fewest = Infinity;
  pattern.search(sheet, TRIES, 'lenient', (embedding) => {
    const faults = embedding.hosts.filter((host) => !host).length + (embedding.fault ? 0.9 : 0);
    if (faults > 0 && faults < fewest) [nearest, fewest] = [embedding, faults];
    return false;
  });
  if (!nearest) return undefined;
  const { hosts, fault } = nearest;
  const missing = pattern.side.parts.filter((_, index) => !hosts[index]).map(({ id }) => id);
  const names = missing.length > 6 ? [...missing.slice(0, 5), `${missing.length - 5} more`] : missing;
  const absence = missing.length
    ? `${listed(names, 'and')} ${missing.length > 1 ? 'are' : 'is'} not there in full`
    : '';
  return {
    message: `Where the left side fits best, ${[absence, fault].filter(Boolean).join(', and ')}`,
    fitting: idsOf(nearest),
    offending: [],
    wanted: pattern
      .strokesOf(nearest, sheet)
      .filter((_, index) => !hosts[index])
      .map(elementOf),
  };
}

/** `condition` is the text of the rule's `when`. */
export function nearestMiss(pattern: Pattern, sheet: Sheet, condition: string): NearMiss {
  const lacking = pattern.side.parts.find((part) => !sheet.ofKind(part).length);
  if (lacking) return plainMiss(`${lacking.id} has nothing to lie in: the design has no ${kindText(lacking)}`);
  return (
    forbidden(pattern, sheet, condition) ??
    loosened(pattern, sheet) ??
    partial(pattern, sheet) ??
    (pattern.freedom.scale
      ? partial(new Pattern(pattern.side, { ...pattern.freedom, scale: false }), sheet)
      : undefined) ??
    plainMiss("None of the design's lines and points meet at the angles and distances of the left side")
  );
}
