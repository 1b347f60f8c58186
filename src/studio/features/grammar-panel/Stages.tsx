import { ArrowDown, ArrowUp, Plus, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Order, PickMode, WrittenStage } from '../../../grammar/document.ts';
import { editDocument } from '../../model/commands/editing.ts';
import { moveItem, setKey } from '../../model/edits/keys-and-names.ts';
import {
  Button,
  type Choice,
  ExpressionField,
  IconButton,
  Labelled,
  Menu,
  MenuItem,
  Section,
  Select,
} from '../../widgets/controls/index.ts';
import { useChecked } from '../shared/hooks.ts';
import { placeOf, useFault, useRevealedIn } from '../shared/problems.ts';

const ORDERS: Choice<Order>[] = [
  { value: 'list', label: 'Take turns' },
  { value: 'priority', label: 'First that can apply' },
  { value: 'random', label: 'At random, by weight' },
];

const PICKS: Choice<PickMode>[] = [
  { value: 'random', label: 'One at random' },
  { value: 'newest', label: 'The newest' },
  { value: 'oldest', label: 'The oldest' },
  { value: 'all', label: 'All at once' },
];

/** A grammar that writes no stages has one with every default. */
const stagesOf = (written?: WrittenStage[]): WrittenStage[] => (written?.length ? written : [{}]);

function editStages(change: (stages: WrittenStage[]) => unknown): void {
  editDocument((document) => {
    document.stages = stagesOf(document.stages);
    change(document.stages);
  });
}

function StageRules({ stage, index }: { stage: WrittenStage; index: number }): ReactNode {
  const { grammar } = useChecked();
  const fault = useFault(['stages', index, 'rules']);
  const chosen = stage.rules ?? [];
  const choose = (rules: string[]): void => editStages((stages) => setKey(stages[index], 'rules', rules));
  return (
    <div className="grow" {...placeOf(['stages', index, 'rules'])}>
      <div className="chips">
        {!stage.rules && <span className="muted">All that are on</span>}
        {chosen.map((name, place) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a stage may take a rule twice
          <span className="chip" key={place}>
            <span className="truncate">{name}</span>
            <button
              type="button"
              aria-label={`Take ${name} out of stage ${index + 1}`}
              onClick={() => choose(chosen.toSpliced(place, 1))}
            >
              <X aria-hidden />
            </button>
          </span>
        ))}
        <Menu
          trigger={
            <IconButton icon={Plus} label={`Add a rule to stage ${index + 1}`} disabled={!grammar.rules.length} />
          }
        >
          {[...new Set(grammar.rules.map((rule) => rule.name))].map((name) => (
            <MenuItem key={name} onSelect={() => choose([...chosen, name])}>
              {name}
            </MenuItem>
          ))}
        </Menu>
      </div>
      {fault && <p className="field-error">{fault}</p>}
    </div>
  );
}

function StageCard({ stage, index, count }: { stage: WrittenStage; index: number; count: number }): ReactNode {
  const { grammar } = useChecked();
  const name = `stage ${index + 1}`;
  const move = (to: number) => () => editStages((stages) => moveItem(stages, index, to));
  const set = <Key extends keyof WrittenStage>(key: Key, value: WrittenStage[Key], byDefault?: WrittenStage[Key]) =>
    editStages((stages) => setKey(stages[index], key, value, byDefault));
  return (
    <div className="stage stack">
      <div className="row">
        <h3 className="grow">Stage {index + 1}</h3>
        <IconButton icon={ArrowUp} label={`Move ${name} up`} disabled={index === 0} onClick={move(index - 1)} />
        <IconButton
          icon={ArrowDown}
          label={`Move ${name} down`}
          disabled={index === count - 1}
          onClick={move(index + 1)}
        />
        <IconButton
          icon={Trash2}
          label={`Delete ${name}`}
          disabled={count === 1}
          onClick={() => editStages((stages) => stages.splice(index, 1))}
        />
      </div>
      <Labelled label="Rules">
        <StageRules stage={stage} index={index} />
      </Labelled>
      <Labelled label="Steps" {...placeOf(['stages', index, 'steps'])}>
        <ExpressionField
          label={`Steps of ${name}`}
          value={stage.steps}
          placeholder="10"
          names={grammar.parameters}
          error={useFault(['stages', index, 'steps'])}
          onCommit={(steps) => set('steps', steps)}
          onClear={() => set('steps', undefined)}
        />
      </Labelled>
      <Labelled label="Order" hint="Which rule is applied next" {...placeOf(['stages', index, 'order'])}>
        <Select
          label={`Order of ${name}`}
          value={stage.order ?? 'list'}
          options={ORDERS}
          onChange={(order) => set('order', order, 'list')}
        />
      </Labelled>
      <Labelled label="Match" hint="Which of its matches is taken" {...placeOf(['stages', index, 'pick'])}>
        <Select
          label={`Match of ${name}`}
          value={stage.pick ?? 'random'}
          options={PICKS}
          onChange={(pick) => set('pick', pick, 'random')}
        />
      </Labelled>
    </div>
  );
}

export function Stages(): ReactNode {
  const stages = stagesOf(useChecked().grammar.document.stages);
  return (
    <Section title="Stages" summary={stages.length} defaultOpen={false} openOn={useRevealedIn(['stages'])}>
      {stages.map((stage, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a stage is known by its place
        <StageCard key={index} stage={stage} index={index} count={stages.length} />
      ))}
      <Button variant="quiet" icon={Plus} className="list-add" onClick={() => editStages((all) => all.push({}))}>
        New stage
      </Button>
    </Section>
  );
}
