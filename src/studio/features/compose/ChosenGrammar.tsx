import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Catalogue } from '../../../compose/relations/catalogue.ts';
import { type Choice, isReversible, markedGrammar, usualSteps } from '../../../compose/relations/marked-grammar.ts';
import { Checkbox, IconButton, JobStatus, Labelled, Section, Segmented, Select } from '../../widgets/controls/index.ts';
import { useCompose } from './compose-store.ts';
import { OpenButtons } from './OpenButtons.tsx';
import { DesignPicture } from './pictures.tsx';
import { changeGrammar, growingChosen, tick } from './relations.ts';

function ChoiceRow({ catalogue, choice }: { catalogue: Catalogue; choice: Choice }): ReactNode {
  const choices = useCompose((state) => state.choices);
  const relation = catalogue.relations[choice.relation];
  const name = `${relation.kind} ${choice.relation + 1}`;
  const [forward, back] =
    relation.from !== relation.to
      ? [relation.to, relation.from].map((member) => `Add ${catalogue.members[member].name}`)
      : relation.scale > 1 + 1e-6
        ? ['Larger', 'Smaller']
        : ['Forward', 'Back'];
  return (
    <li className="row choice-row">
      <span className="truncate">{name}</span>
      {isReversible(catalogue, relation) ? (
        <Select
          label={`Direction of ${name}`}
          value={choice.direction}
          options={[
            { value: 'forward', label: forward },
            { value: 'back', label: back },
            { value: 'both', label: 'Both ways' },
          ]}
          onChange={(direction) =>
            changeGrammar(catalogue, {
              choices: choices.map((each) => (each === choice ? { ...each, direction } : each)),
            })
          }
        />
      ) : (
        <span className="muted small">the same both ways</span>
      )}
      <IconButton icon={X} label={`Untick ${name}`} onClick={() => tick(catalogue, choice.relation, false)} />
    </li>
  );
}

function Settings({ catalogue }: { catalogue: Catalogue }): ReactNode {
  const { choices, growth } = useCompose();
  const grown = useStore(growingChosen, (state) => state.result);
  const flat = catalogue.space.dimensions === 2;
  return (
    <>
      <div className="compose-preview">
        {grown && <DesignPicture design={grown} flat={flat} width={250} height={200} />}
      </div>
      <ul className="plain-list stack">
        {choices.map((choice) => (
          <ChoiceRow key={choice.relation} catalogue={catalogue} choice={choice} />
        ))}
      </ul>
      <Labelled label="The mark" hint="Rules apply only to marked shapes">
        <Segmented
          label="The mark"
          value={growth.marks}
          options={[
            { value: 'move', label: 'Moves', hint: 'Only the newest shape grows' },
            { value: 'spread', label: 'Spreads', hint: 'Every shape can grow' },
          ]}
          onChange={(marks) => changeGrammar(catalogue, { growth: { ...growth, marks } })}
        />
      </Labelled>
      <Checkbox
        label="Avoid overlaps"
        checked={growth.avoidOverlaps}
        onChange={(avoidOverlaps) => changeGrammar(catalogue, { growth: { ...growth, avoidOverlaps } })}
      />
      <OpenButtons
        grammar={() => markedGrammar(catalogue, choices, growth, usualSteps(catalogue, choices, growth))}
        explore="Explore its designs"
        gallery={{ count: 24, plan: flat }}
      />
      <JobStatus job={growingChosen} />
    </>
  );
}

export function ChosenGrammar({ catalogue }: { catalogue: Catalogue | null }): ReactNode {
  const ticked = useCompose((state) => state.choices.length > 0);
  return (
    <aside className="side-panel compose-side compose-side-end" aria-label="Ticked relations">
      <Section title="Grammar">
        {catalogue && ticked ? (
          <Settings catalogue={catalogue} />
        ) : (
          <p className="muted">
            Each card shows one way for two shapes to meet, and next to it what that grows into. Tick one or more to get
            their grammar.
          </p>
        )}
      </Section>
    </aside>
  );
}
