/** What a click on a face offers. */
import { Crosshair, Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Vector } from '../../../../geometry/frame.ts';
import type { Point2 } from '../../../../geometry/polygon.ts';
import { showView } from '../../../model/workspace/studio.ts';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../../../widgets/controls/index.ts';
import { useChecked, useDerivation } from '../../shared/hooks.ts';
import { addCondition, changeCondition, withFaceToggled } from '../state/edits.ts';
import { conditionsOf, facesIn, isAt, KINDS, type KindName, kindsFor } from '../state/kinds.ts';
import { labellingOf } from '../state/labelling.ts';
import { addProbe, canAddProbe } from '../state/probes.ts';
import { useStudy, useView } from '../state/view.ts';
import type { Face } from '../workers/drawn-surface.ts';

export interface ClickedFace {
  face: Face;
  pixel: Point2;
  point: Vector;
  normal: Vector;
}

const TO_START: KindName[] = ['fixed', 'force', 'pressure', 'power', 'temperature'];

export function faceText({ label, name, solids }: Face): string {
  if (label === null) return `${name} of ${solids[0]}, which has no label`;
  return solids.length > 1 ? `${name} of all ${solids.length} “${label}”` : `${name} of “${label}”`;
}

export function FaceMenu({ clicked, onClose }: { clicked: ClickedFace; onClose(): void }): ReactNode {
  const { face, pixel, point, normal } = clicked;
  const study = useStudy();
  const place = useView((state) => state.open);
  const { document } = useChecked().grammar;
  const design = useDerivation((state) => state.design);
  const labelling = face.label === null ? labellingOf(document, design, face.solids[0]) : { label: face.label };
  const open = conditionsOf(study).find((condition) => isAt(place, condition));
  const kinds = study ? kindsFor(study.type).filter((kind) => KINDS[kind].region !== 'none') : TO_START;
  const anchor = <span className="face-anchor" role="none" style={{ left: pixel[0], top: pixel[1] }} />;
  const openFaces = open?.written.on === face.label ? facesIn(open.written) : [];
  const has = openFaces.includes(face.name);

  return (
    <Menu trigger={anchor} label="This face" onClose={onClose}>
      <MenuLabel>{faceText(face)}</MenuLabel>
      {typeof labelling === 'string' ? (
        <MenuItem hint={`Supports and loads go on labels. ${labelling}`} onSelect={() => showView('design')}>
          Open Design
        </MenuItem>
      ) : (
        <>
          {face.label === null && <MenuLabel>It will get the label “{labelling.label}”.</MenuLabel>}
          {open?.kind && openFaces.length > Number(has) && (
            <>
              <MenuItem
                icon={has ? Minus : Plus}
                onSelect={() => changeCondition(open, { ...withFaceToggled(open.written, labelling.label, face.name) })}
              >
                {has ? 'Take out of' : 'Add to'} the open {KINDS[open.kind].title.toLowerCase()}
                {open.list === 'supports' && ' support'}
              </MenuItem>
              <MenuSeparator />
            </>
          )}
          {kinds.map((kind) => (
            <MenuItem
              key={kind}
              icon={KINDS[kind].icon}
              onSelect={() =>
                addCondition(
                  kind,
                  { on: labelling.label, face: face.name },
                  normal,
                  'apply' in labelling ? labelling.apply : undefined,
                )
              }
            >
              {KINDS[kind].title}
            </MenuItem>
          ))}
        </>
      )}
      {study && study.type !== 'modes' && canAddProbe() && (
        <>
          <MenuSeparator />
          <MenuItem icon={Crosshair} onSelect={() => addProbe(point)}>
            Probe here
          </MenuItem>
        </>
      )}
    </Menu>
  );
}
