import { type ReactNode, useMemo, useState } from 'react';
import { sketchRule } from '../../../engine/sketch.ts';
import { pack } from '../../../geometry/packed.ts';
import { requireGrammar } from '../../../grammar/check.ts';
import type { WrittenRule } from '../../../grammar/document.ts';
import { importRules } from '../../../grammar/share-rules.ts';
import { currentChecked, editDocument, showRule } from '../../model/commands/editing.ts';
import { emptyDocument } from '../../model/workspace/document.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { notify } from '../../services/notices.ts';
import { messageOf } from '../../services/workers/errors.ts';
import { Banner, Button, Checkbox, Dialog, Labelled, TextField } from '../../widgets/controls/index.ts';
import type { Layer } from '../../widgets/viewport/layer.ts';
import { Thumbnail } from '../../widgets/viewport/Thumbnail.tsx';
import { PlaceFields, RepeatFields, SplitFields } from './TemplateFields.tsx';
import { TEMPLATES, type Template } from './TemplateItems.tsx';
import { boxesOf, boxOf, firstForm, ruleOf, type TemplateForm } from './template-form.ts';
import './TemplateDialog.css';

const MOST_PICTURED = 500;

function drafted(template: Template, form: TemplateForm): { rule?: WrittenRule; layers: Layer[]; fault?: string } {
  try {
    const rule = ruleOf(template, form);
    const grammar = requireGrammar({ ...emptyDocument(), rules: [rule] });
    const { lhs, rhs } = sketchRule(grammar, grammar.rules[0]);
    const [before, after] = [lhs, rhs].map((side) =>
      pack(side.slice(0, MOST_PICTURED).flatMap(({ element, valid }) => (valid ? [element] : []))),
    );
    return {
      rule,
      layers: [
        { name: 'before', design: before, appearance: 'ghost' },
        { name: 'after', design: after },
      ],
    };
  } catch (error) {
    return { layers: [], fault: messageOf(error) };
  }
}

export function TemplateDialog({ template, onClose }: { template: Template; onClose(): void }): ReactNode {
  const [boxes] = useState(() =>
    boxesOf(currentWorkspace().derivation.getState().design, currentWorkspace().editor.getState().picked),
  );
  const [form, setForm] = useState(() => firstForm(template, boxes[0], currentChecked().grammar.units));
  const [withBox, setWithBox] = useState(!boxes.length);
  const change = (changes: Partial<TemplateForm>): void => setForm((old) => ({ ...old, ...changes }));
  const { rule, layers, fault } = useMemo(() => drafted(template, form), [template, form]);
  const { title, hint } = TEMPLATES[template];
  const known = boxes.some(({ label }) => label === form.region.label);

  function takeLabel(text: string): void {
    const label = text.trim() || null;
    const box = boxes.find((each) => each.label === label);
    change({ region: box ? boxOf(box) : { ...form.region, label } });
  }

  function add(): void {
    if (!rule) return;
    const { label, sizes } = form.region;
    const box = { type: 'box', length: sizes[0], width: sizes[1], height: sizes[2], ...(label && { label }) } as const;
    editDocument((document) => {
      const { units, dimensions } = document;
      const { indexes, notes } = importRules(document, { ...emptyDocument(), units, dimensions, rules: [rule] });
      if (withBox && !known) document.design = [...(document.design ?? []), box];
      if (notes.length) notify(notes.join('\n'));
      showRule(indexes[0]);
    });
    onClose();
  }

  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!rule} onClick={add}>
        Add the rule
      </Button>
    </>
  );
  return (
    <Dialog
      title={title}
      description={`${hint}. The result is an ordinary rule, for a box of any size.`}
      width={680}
      actions={actions}
      onClose={onClose}
    >
      <div className="template">
        <div className="stack">
          <Labelled label="Box labelled">
            <TextField
              label="Label of the box"
              placeholder="no label"
              value={form.region.label ?? ''}
              suggestions={[...new Set(boxes.flatMap(({ label }) => label ?? []))].slice(0, 50)}
              onCommit={takeLabel}
            />
          </Labelled>
          {template === 'split' && <SplitFields form={form} change={change} />}
          {template === 'repeat' && <RepeatFields form={form} change={change} />}
          {(template === 'corner' || template === 'edge') && (
            <PlaceFields form={form} change={change} corner={template === 'corner'} />
          )}
          {!known && <Checkbox label="Add such a box to the initial design" checked={withBox} onChange={setWithBox} />}
        </div>
        <div className="template-picture">
          {fault ? (
            <Banner tone="danger">{fault}</Banner>
          ) : (
            <Thumbnail layers={layers} width={220} height={180} label="What the rule makes" />
          )}
        </div>
      </div>
    </Dialog>
  );
}
