import { Copy, Disc3, Ellipsis, Fan, Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { WrittenStudy } from '../../../../grammar/document.ts';
import { STUDY_TYPES } from '../../../../grammar/studies.ts';
import {
  Button,
  IconButton,
  Menu,
  MenuItem,
  MenuLabel,
  MenuSeparator,
  Section,
  TextField,
} from '../../../widgets/controls/index.ts';
import { useChecked } from '../../shared/hooks.ts';
import { addStudy, deleteStudy, duplicateStudy, renameStudy } from '../state/edits.ts';
import { STUDY_KINDS } from '../state/kinds.ts';
import { useSetup } from '../state/setup.ts';
import { showStudy, useView, view } from '../state/view.ts';

function NewStudyItems(): ReactNode {
  const hasNoPart = useSetup(({ failure }) => failure !== null);
  return (
    <>
      {STUDY_TYPES.map((type) => (
        <MenuItem
          key={type}
          icon={STUDY_KINDS[type].icon}
          hint={STUDY_KINDS[type].hint}
          onSelect={() => addStudy(type)}
        >
          {STUDY_KINDS[type].title}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuLabel>Presets</MenuLabel>
      <MenuItem
        icon={Disc3}
        disabled={hasNoPart}
        hint="Cornering and radial load"
        onSelect={() => view().setState({ preset: 'wheel' })}
      >
        Wheel…
      </MenuItem>
      <MenuItem
        icon={Fan}
        disabled={hasNoPart}
        hint="Watts or wall temperature, and air"
        onSelect={() => view().setState({ preset: 'cooling' })}
      >
        Heat sink or cylinder…
      </MenuItem>
    </>
  );
}

function StudyRow({ study, index }: { study: WrittenStudy; index: number }): ReactNode {
  const isShown = useView((state) => state.study === index);
  const [renaming, setRenaming] = useState(false);
  const { icon: Icon, title } = STUDY_KINDS[study.type] ?? STUDY_KINDS.stress;
  if (renaming) {
    return (
      <li className="study-row">
        <TextField
          label="Study name"
          value={study.name}
          autoFocus
          onCommit={(name) => renameStudy(index, name.trim())}
          onDone={() => setRenaming(false)}
        />
      </li>
    );
  }
  return (
    <li className="study-row" data-open={isShown}>
      <button
        type="button"
        aria-current={isShown}
        onClick={() => showStudy(index)}
        onDoubleClick={() => setRenaming(true)}
      >
        <Icon aria-hidden />
        <span className="grow truncate">{study.name}</span>
        <span className="muted small">{title}</span>
      </button>
      <Menu align="end" trigger={<IconButton icon={Ellipsis} label={`Actions of ${study.name}`} />}>
        <MenuItem icon={Pencil} onSelect={() => setTimeout(() => setRenaming(true))}>
          Rename
        </MenuItem>
        <MenuItem icon={Copy} onSelect={() => duplicateStudy(index)}>
          Duplicate
        </MenuItem>
        <MenuItem icon={Trash2} onSelect={() => deleteStudy(index)}>
          Delete
        </MenuItem>
      </Menu>
    </li>
  );
}

export function Studies(): ReactNode {
  const { studies = [] } = useChecked().grammar.document;
  const adding = (
    <Menu trigger={<IconButton icon={Plus} label="New study" />}>
      <NewStudyItems />
    </Menu>
  );
  return (
    <Section title="Studies" actions={adding}>
      {studies.length > 0 ? (
        <ul className="plain-list study-list">
          {studies.map((study, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: names change, and may be the same by mistake
            <StudyRow key={index} study={study} index={index} />
          ))}
        </ul>
      ) : (
        <>
          <p className="muted">
            A study asks whether the part holds, how it rings or how hot it gets. It fits every design of the grammar.
          </p>
          <Menu
            trigger={
              <Button variant="primary" icon={Plus}>
                Add a study
              </Button>
            }
          >
            <NewStudyItems />
          </Menu>
        </>
      )}
    </Section>
  );
}
