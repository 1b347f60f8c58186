/** The templates in the rule list's menu. Their dialog is loaded when one is chosen. */
import { Columns3, PanelBottom, Rows4, SquareArrowDownLeft } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { MenuItem } from '../../widgets/controls/index.ts';

export const TEMPLATES = {
  split: { title: 'Split', icon: Columns3, hint: 'Cut a box into parts, by ratio or size' },
  repeat: { title: 'Repeat to fill', icon: Rows4, hint: 'Fill a box with as many parts as fit' },
  corner: { title: 'Place at a corner', icon: SquareArrowDownLeft, hint: 'Stand a piece in a corner of a box' },
  edge: { title: 'Place at an edge', icon: PanelBottom, hint: 'Stand a piece against a side of a box' },
};

export type Template = keyof typeof TEMPLATES;

const TemplateDialog = lazy(async () => ({ default: (await import('./TemplateDialog.tsx')).TemplateDialog }));

export function TemplateItems({ onChoose }: { onChoose(template: Template): void }): ReactNode {
  return Object.entries(TEMPLATES).map(([name, { title, icon, hint }]) => (
    <MenuItem key={name} icon={icon} hint={hint} onSelect={() => onChoose(name as Template)}>
      {title}…
    </MenuItem>
  ));
}

/** Stands outside the menu, which closes as the dialog opens. */
export function OpenTemplate({ template, onClose }: { template: Template | null; onClose(): void }): ReactNode {
  return <Suspense>{template && <TemplateDialog template={template} onClose={onClose} />}</Suspense>;
}
