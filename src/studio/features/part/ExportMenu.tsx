import { ChevronDown, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { EXPORTERS, type ExportFormat } from '../../../exchange/exporters.ts';
import type { Exporter } from '../../../exchange/format.ts';
import { Button, Dialog, Menu, MenuItem, MenuSeparator, Progress } from '../../widgets/controls/index.ts';
import { useDerivation } from '../shared/hooks.ts';
import { cancelExport, exportDesign, exportDocument, exportPicture, useExport } from './exporting.ts';
import './part.css';

const FORMATS = Object.entries(EXPORTERS) as [ExportFormat, Exporter][];

function Items(): ReactNode {
  const { shapes, count } = useDerivation((state) => state.design);
  return (
    <>
      {FORMATS.flatMap(([format, { label, purpose, separates, holds }]) =>
        (separates ? [false, true] : [false]).map((separate) => (
          <MenuItem
            key={`${format} ${separate}`}
            disabled={!shapes.some(holds)}
            onSelect={() => exportDesign(format, separate)}
          >
            <Entry label={label} purpose={separate ? 'separate named solids' : purpose} />
          </MenuItem>
        )),
      )}
      <MenuSeparator />
      <MenuItem onSelect={exportPicture}>
        <Entry label="PNG" purpose="a picture of the view" />
      </MenuItem>
      <MenuItem disabled={!count} onSelect={exportDocument}>
        <Entry label="JSON" purpose="the design, without rules" />
      </MenuItem>
    </>
  );
}

const Entry = ({ label, purpose }: { label: string; purpose: string }): ReactNode => (
  <>
    <span className="export-format">{label}</span> <span className="muted">{purpose}</span>
  </>
);

/** Progress is not modal: a long export leaves the studio free for work. */
export function ExportStatus(): ReactNode {
  const job = useExport((state) => state.job);
  if (!job) return null;
  const { format, doing, done, unfused } = job;
  const { label } = EXPORTERS[format];
  if (!unfused) {
    return (
      <section className="export-progress" aria-label={`${label} export`}>
        <Progress label={`${label}: ${doing}`} fraction={done} onCancel={cancelExport} />
      </section>
    );
  }
  const actions = (
    <>
      <Button onClick={cancelExport}>Cancel</Button>
      <Button variant="primary" onClick={() => exportDesign(format, true)}>
        Export separate solids
      </Button>
    </>
  );
  const description = `${unfused} They can be exported as separate named solids, and joined in CAD.`;
  return <Dialog title="Fusing failed" description={description} actions={actions} onClose={cancelExport} />;
}

export function ExportMenu(): ReactNode {
  const trigger = (
    <Button variant="primary" icon={Download}>
      Export
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu align="end" trigger={trigger}>
      <Items />
    </Menu>
  );
}
