/** The part with its supports and loads, or with its results, and all pointing at it. */
import { type ReactNode, useContext, useMemo, useState } from 'react';
import type { Vector } from '../../../../geometry/frame.ts';
import type { Point2 } from '../../../../geometry/polygon.ts';
import { add, scaled } from '../../../../geometry/vector.ts';
import { Banner, Button, UnitsContext } from '../../../widgets/controls/index.ts';
import { useShortcuts } from '../../../widgets/controls/shortcuts.ts';
import type { Layer, Sight } from '../../../widgets/viewport/layer.ts';
import type { Ray } from '../../../widgets/viewport/projection.ts';
import type { SectionPlane } from '../../../widgets/viewport/section.ts';
import { Viewport } from '../../../widgets/viewport/Viewport.tsx';
import { changeCondition, withFaceToggled } from '../state/edits.ts';
import { conditionsOf, isAt } from '../state/kinds.ts';
import { useSolving, useStale } from '../state/solving.ts';
import { useStudy, useView, view } from '../state/view.ts';
import type { DrawnPart } from '../workers/setup.worker.ts';
import type { Solved } from '../workers/solver.worker.ts';
import { type ClickedFace, FaceMenu, faceText } from './FaceMenu.tsx';
import { Legend } from './Legend.tsx';
import { keptBy, movedWith, useMarks } from './marks.ts';
import { greatestOn, isHidden, isKept, type Picked, type Place, pickOn, placeAt } from './pick.ts';
import { type Painted, type Plotted, paint, plottedOf, valueText } from './plotted.ts';
import { Scene } from './Scene.tsx';
import { type Tag, Tags } from './Tags.tsx';
import { Tools } from './Tools.tsx';
import { useCut } from './use-cut.ts';
import { useShownSolution } from './use-shown-solution.ts';

const NO_LAYERS: Layer[] = [];
/** How far under the drawn surface a peak or a probe may lie and still count as on it, as a share of the part's size. */
const SKIN = 0.005;

/** The peak, and each probe. */
function resultTags({ results, probes }: Solved, painted: Painted, plotted: Plotted, section?: SectionPlane): Tag[] {
  if (results.type === 'modes') return [];
  const tag = (key: string, name: string, value: number, { point, motion }: Place): Tag[] => {
    const text = `${name} ${valueText(plotted, value)} ${plotted.unit}`;
    return isKept(section, point) ? [{ key, text, places: [add(point, scaled(motion, plotted.factor))] }] : [];
  };
  const readings: Record<string, Record<string, number>> = results.probes;
  return [
    ...tag('peak', 'Max', plotted.high, plotted.peak ? placeAt(painted, plotted.peak) : greatestOn(painted)),
    ...probes.flatMap(({ id, point }) => tag(`probe ${id}`, id, readings[id][plotted.color], placeAt(painted, point))),
  ];
}

export function PartView({ part }: { part: DrawnPart }): ReactNode {
  const {
    showing,
    picking,
    open: place,
    quantity,
    mode,
    deflection,
    rainbow,
    playing,
    symbols: keepsSymbols,
  } = useView();
  const { solved: latest, status } = useSolving();
  const shown = useShownSolution();
  const stale = useStale();
  const units = useContext(UnitsContext);
  const open = conditionsOf(useStudy()).find((condition) => isAt(place, condition));
  const marks = useMarks();
  const [section, setSection] = useState<SectionPlane>();
  const [pointed, setPointed] = useState<{ pixel: Point2; face?: number; value?: number; on: Painted } | null>(null);
  const [clicked, setClicked] = useState<ClickedFace | null>(null);

  const isPicking = picking && open !== undefined;
  const solved = showing === 'results' && !isPicking ? shown : null;
  const surface = solved?.surface ?? part.surface;
  const plotted = useMemo(
    () => solved && plottedOf(solved, { quantity, mode, deflection, rainbow }, units),
    [solved, quantity, mode, deflection, rainbow, units],
  );
  const { color = '', motion = null, factor = 0 } = plotted ?? {};
  const painted = useMemo(() => paint(surface, color, motion), [surface, color, motion]);
  const cutTriangles = useCut(stale ? null : solved, section);
  const cut = useMemo(() => cutTriangles && paint(cutTriangles, color, motion), [cutTriangles, color, motion]);
  const drawnMarks = useMemo(
    () => (!color ? marks : keepsSymbols ? marks.map((mark) => movedWith(painted, mark)) : []),
    [color, keepsSymbols, marks, painted],
  );
  const keptMarks = useMemo(() => drawnMarks.map((mark) => keptBy(section, mark)), [drawnMarks, section]);
  const swinging = playing && solved?.results.type === 'modes' && !stale;
  const tags = useMemo(
    (): Tag[] =>
      solved && plotted
        ? resultTags(solved, painted, plotted, section)
        : marks.flatMap(({ key, symbols, text, color }) =>
            symbols ? { key, text, color, places: symbols.anchors } : [],
          ),
    [solved, plotted, painted, section, marks],
  );

  /** On the cut, it has no face, and no value until the cut has its colours. */
  function pick({ ray }: Pick<Sight, 'ray'>): (Picked & { face?: number }) | null {
    const drawn = swinging ? 0 : factor;
    const [onSurface, onCut] = [pickOn(painted, drawn, ray, section), cut && pickOn(cut, drawn, ray)];
    if (onCut && !(onSurface && onSurface.depth < onCut.depth)) return onCut;
    if (onSurface?.isInside) return { ...onSurface, value: undefined };
    return onSurface && { ...onSurface, face: surface.faceIndexes[onSurface.triangle] };
  }

  const hides = (at: Vector, ray: Ray): boolean => isHidden(at, ray, pick({ ray }), SKIN * (solved?.size ?? 0));

  function point(sight: Sight | null): void {
    const found = sight && pick(sight);
    setPointed(found && { ...found, pixel: sight.pixel, on: painted });
  }

  function click(sight: Sight): void {
    const found = pick(sight);
    if (found?.face === undefined) return;
    const face = surface.faces[found.face];
    if (!isPicking || face.label === null) {
      setClicked({ ...found, face, pixel: sight.pixel });
      return;
    }
    const region = withFaceToggled(open.written, face.label, face.name);
    // Without its last face it would take the whole label, which a click does not mean.
    if (region.face) changeCondition(open, { ...region });
  }

  const stopPicking = (): void => view().setState({ picking: false });
  useShortcuts('Simulate', [
    { keys: 'Click', label: 'Hold, load, heat or cool a face' },
    { keys: 'Escape', label: 'Stop picking faces', run: () => isPicking && stopPicking() },
  ]);

  const under = pointed?.on === painted && !clicked ? pointed : null;
  const lit = clicked
    ? surface.faces.findIndex((face) => faceText(face) === faceText(clicked.face))
    : (under?.face ?? null);
  const state = stale
    ? 'Out of date'
    : { solving: 'Refining…', cancelled: 'Unfinished', done: null, idle: null }[status];
  const overlay = (
    <>
      {!(stale && plotted) && <Tags tags={tags} hides={hides} />}
      {plotted && <Legend plotted={plotted} state={state} stale={stale} />}
      {under && (
        <output
          className="pointer-reading"
          aria-label="Under the pointer"
          aria-live="off"
          style={{ left: under.pixel[0], top: under.pixel[1] }}
        >
          {plotted && under.value !== undefined && !stale && (
            <strong className="numeric">{`${valueText(plotted, under.value)} ${plotted.unit}`}</strong>
          )}
          {under.face === undefined ? 'on the cut' : faceText(surface.faces[under.face])}
        </output>
      )}
      {clicked && (
        <FaceMenu
          key={clicked.pixel.join()}
          clicked={clicked}
          onClose={() => setClicked((now) => (now === clicked ? null : now))}
        />
      )}
      {isPicking && (
        <div className="picking-hint">
          <Banner actions={<Button onClick={stopPicking}>Done</Button>}>Click faces to add or remove them.</Banner>
        </div>
      )}
    </>
  );

  return (
    <Viewport
      label="Simulated part"
      layers={NO_LAYERS}
      part={part.mesh}
      partUnseen={plotted !== null}
      steady
      onSection={setSection}
      onPointAt={point}
      onClickAt={click}
      tools={<Tools results={latest?.results} isPlot={plotted !== null} />}
      overlay={overlay}
    >
      <Scene {...{ surface, painted, plotted, cut, stale, swinging, lit }} marks={keptMarks} open={place} />
    </Viewport>
  );
}
