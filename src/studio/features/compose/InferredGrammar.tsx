import { type ReactNode, useMemo } from 'react';
import { shapesOf } from '../../../compose/relations/relation.ts';
import { elementOf, unmoved } from '../../../compose/relations/vocabulary-shape.ts';
import { type Element, isSolid } from '../../../geometry/element.ts';
import { counted } from '../../../grammar/limits.ts';
import { Banner } from '../../widgets/controls/index.ts';
import type { ShownInference } from './compose.worker.ts';
import { OpenButtons } from './OpenButtons.tsx';
import { DesignPicture, isFlat } from './pictures.tsx';

interface Tile {
  caption: string;
  design: Element[];
  added?: number;
  ghost?: Element[];
}

interface Row {
  title: string;
  note?: string;
  tiles: Tile[];
}

const solidCount = (design: Element[]): number => design.filter(({ type }) => isSolid(type)).length;

function rowsOf({ vocabulary, relations, stages, others, derivation, starts }: ShownInference): Row[][] {
  const members = vocabulary.map(({ member }) => member);
  const sizes = stages.map(({ design }) => solidCount(design));
  const shapes: Row = {
    title: `Vocabulary of ${counted(members.length, 'shape')}`,
    tiles: vocabulary.map(({ member, count }) => ({
      caption: `${count} × ${member.name}`,
      design: [elementOf(member, unmoved())],
    })),
  };
  const pairs: Row = {
    title: counted(relations.length, 'relation'),
    tiles: relations
      .filter(({ rules }) => rules.length)
      .map((each) => ({ caption: counted(each.pairs, 'pair'), design: shapesOf(members, each), added: 1 })),
  };
  const steps: Row = {
    title: `Derived again in ${counted(derivation.length, 'step')}`,
    note: starts > 1 ? `from ${starts} shapes, since not all of it hangs together` : undefined,
    tiles: stages.map(({ step, design }, k) => ({
      caption: step ? `step ${step}` : 'initial design',
      design,
      added: k && sizes[k] - sizes[k - 1],
      ghost: stages.at(-1)?.design,
    })),
  };
  const style: Row = {
    title: 'In the same style',
    tiles: others.map((design, k) => ({ caption: `seed ${k + 1}`, design })),
  };
  return [[shapes, pairs], [steps], [style]];
}

export function InferredGrammar({ inference }: { inference: ShownInference }): ReactNode {
  const rows = useMemo(() => rowsOf(inference), [inference]);
  const { grammar, derivation, stages, limit } = inference;
  const flat = grammar.dimensions === 2 && stages.every(({ design }) => isFlat(design));
  return (
    <>
      <div className="row compose-head">
        <p className="grow">
          <strong>{grammar.name}</strong> <span className="muted">· {counted(grammar.rules?.length ?? 0, 'rule')}</span>
        </p>
        <OpenButtons
          grammar={() => grammar}
          moves={derivation}
          explore="More in this style"
          gallery={{ count: 24, plan: flat }}
        />
      </div>
      {limit && <Banner>{limit}</Banner>}
      {rows.map((row) => (
        <div key={row[0].title} className="compose-rows">
          {row.map(({ title, note, tiles }) => (
            <section key={title} className="stack" aria-label={title}>
              <h2 className="compose-heading">
                {title} <span className="muted">{note}</span>
              </h2>
              <div className="compose-strip">
                {tiles.map(({ caption, ...picture }, index) => (
                  // biome-ignore lint/suspicious/noArrayIndexKey: captions repeat
                  <figure key={index} className="compose-card shape-tile">
                    <DesignPicture {...picture} flat={flat} width={126} height={106} />
                    <figcaption className="muted small truncate">{caption}</figcaption>
                  </figure>
                ))}
              </div>
            </section>
          ))}
        </div>
      ))}
    </>
  );
}
