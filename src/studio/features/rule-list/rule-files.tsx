import { type ReactNode, useState } from 'react';
import { readProject } from '../../../grammar/archive.ts';
import { ruleNameOf } from '../../../grammar/places.ts';
import { exportRules, importRules } from '../../../grammar/share-rules.ts';
import { documentText } from '../../../grammar/write.ts';
import { currentProject, editDocument, showRule } from '../../model/commands/editing.ts';
import { legibleFile } from '../../model/files/legible-file.ts';
import { chooseFile, download } from '../../services/files.ts';
import { notify } from '../../services/notices.ts';
import { Button, Checkbox, Dialog } from '../../widgets/controls/index.ts';
import { useDocument } from '../shared/hooks.ts';

export function downloadRules(indexes: number[]): void {
  const shared = exportRules(currentProject().document, indexes);
  download(`${shared.name ?? 'Rules'}.json`, documentText(shared), 'application/json');
}

export async function importRuleFile(): Promise<void> {
  const file = await chooseFile('.json,.zip');
  if (!file) return;
  const from = readProject(new Uint8Array(await (await legibleFile(file)).arrayBuffer())).document;
  editDocument((document) => {
    const { indexes, notes } = importRules(document, from);
    const count = indexes.length === 1 ? 'one rule' : `${indexes.length} rules`;
    notify([`Imported ${count} from ${file.name}.`, ...notes].join('\n'), { tone: notes.length ? 'warning' : 'info' });
    showRule(indexes[0]);
  });
}

export function ExportRulesDialog({ onClose }: { onClose(): void }): ReactNode {
  const names = (useDocument((state) => state.project.document.rules) ?? []).map(ruleNameOf);
  const all = [...names.keys()];
  const [chosen, setChosen] = useState(all);
  const save = (): void => {
    downloadRules(chosen);
    onClose();
  };
  return (
    <Dialog
      title="Export rules"
      description="The file has these rules and the parameters that they read. Any grammar can import it."
      onClose={onClose}
      actions={
        <>
          <Button onClick={() => setChosen(chosen.length ? [] : all)}>Select {chosen.length ? 'none' : 'all'}</Button>
          <Button variant="primary" disabled={!chosen.length} onClick={save}>
            Export {chosen.length} {chosen.length === 1 ? 'rule' : 'rules'}
          </Button>
        </>
      }
    >
      <div className="stack">
        {all.map((index) => (
          <Checkbox
            key={index}
            label={names[index]}
            checked={chosen.includes(index)}
            onChange={(on) => setChosen(all.filter((other) => (other === index ? on : chosen.includes(other))))}
          />
        ))}
      </div>
    </Dialog>
  );
}
