import { FlipHorizontal2, Maximize2, Minimize2, ScanSearch, Slice, Video, X } from 'lucide-react';
import { type ReactNode, useContext } from 'react';
import { useStore } from 'zustand';
import type { Bounds } from '../../../geometry/bounds.ts';
import { tidy } from '../../../geometry/tolerance.ts';
import { lerp } from '../../../geometry/vector.ts';
import { IconButton, Menu, MenuItem, MenuSeparator, Segmented, Slider, UnitsContext } from '../controls/index.ts';
import { useProjection, useViewport } from './context.ts';
import { isEmpty } from './extent.ts';
import { axesOf, type CameraView, gridStep, STANDARD_VIEWS } from './projection.ts';
import type { SectionPlane } from './section.ts';

/** A section plane whose place is a share of the way through the design, so that it suits the next design too. */
export interface Cut extends Omit<SectionPlane, 'offset'> {
  share: number;
}

export function planeOf({ axis, keeps, share }: Cut, bounds: Bounds): SectionPlane | undefined {
  if (isEmpty(bounds)) return undefined;
  // Slightly off the round number, where faces tend to lie and would flicker.
  const offset = bounds.min[axis] + (share - keeps * 2e-4) * (bounds.max[axis] - bounds.min[axis]);
  return { axis, keeps, offset };
}

/** Takes away the half that is nearer to the eye. */
function cutAcross(axis: number, view: CameraView): Cut {
  return { axis, share: 0.5, keeps: axesOf(view).back[axis] > 0 ? -1 : 1 };
}

interface CutProps {
  cut: Cut | null;
  onCut(cut: Cut | null): void;
}

export function ViewTools({ cut, onCut, onMaximise }: CutProps & { onMaximise(): void }): ReactNode {
  const { controller, maximised } = useViewport();
  const orthographic = useStore(controller.store, (view) => view.orthographic);

  function toggleCut(): void {
    const facing = axesOf(controller.view).back.map(Math.abs);
    onCut(cut ? null : cutAcross(facing.indexOf(Math.max(...facing)), controller.view));
  }

  return (
    <div className="viewport-bar viewport-views">
      <IconButton icon={ScanSearch} label="Fit" shortcut="F" onClick={() => controller.fit()} />
      <Menu align="end" trigger={<IconButton icon={Video} label="View" />}>
        {Object.entries(STANDARD_VIEWS).map(([name, viewDirection], place) => (
          <MenuItem key={name} shortcut={String(place)} onSelect={() => controller.fit(viewDirection)}>
            {name}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem checked={orthographic} shortcut="O" onSelect={() => controller.toggleProjection()}>
          Orthographic
        </MenuItem>
      </Menu>
      <IconButton icon={Slice} label="Section plane" pressed={cut !== null} onClick={toggleCut} />
      <IconButton
        icon={maximised ? Minimize2 : Maximize2}
        label={maximised ? 'Restore' : 'Maximise'}
        onClick={onMaximise}
      />
    </div>
  );
}

const AXES = ['X', 'Y', 'Z'].map((label, axis) => ({ label, value: String(axis) }));

export function CutControls({ cut, onCut, bounds }: CutProps & { cut: Cut; bounds: Bounds }): ReactNode {
  const { controller } = useViewport();
  const place = tidy(lerp(bounds.min, bounds.max, cut.share)[cut.axis] || 0);
  return (
    <div className="viewport-bar viewport-cut">
      <Segmented
        label="Section axis"
        value={String(cut.axis)}
        options={AXES}
        onChange={(axis) => onCut(cutAcross(Number(axis), controller.view))}
      />
      <Slider
        label="Section position"
        value={cut.share}
        min={0}
        max={1}
        step={0.005}
        onChange={(share) => onCut({ ...cut, share })}
      />
      <span className="small numeric">{Number(place.toPrecision(4))}</span>
      <IconButton
        icon={FlipHorizontal2}
        label="Keep the other side"
        onClick={() => onCut({ ...cut, keeps: cut.keeps === 1 ? -1 : 1 })}
      />
      <IconButton icon={X} label="Close the section" onClick={() => onCut(null)} />
    </div>
  );
}

export function GridScale(): ReactNode {
  const units = useContext(UnitsContext);
  const step = Number(gridStep(useProjection()).toPrecision(1));
  return <span className="viewport-scale small muted numeric">{`Grid ${step} ${units}`}</span>;
}
