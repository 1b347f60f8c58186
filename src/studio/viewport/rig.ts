/** One camera, and the viewports that look through it. */
import { createStore } from 'zustand';
import { nearestTurn, type Vector } from '../../geometry/frame.ts';
import { distance, lerp } from '../../geometry/vector.ts';
import { type Bearing, type CameraView, fitted, Lens, startingView } from './lens.ts';

export interface Onlooker {
  outline(): Vector[];
  /** Whether the camera must not close in on a design that shrinks. */
  isSteady(): boolean;
  width: number;
  height: number;
}

const GLIDE_MS = 220;
/** The camera closes in once a fit would show less than this share of what it shows now. */
const SHRUNK = 0.66;

export class Rig {
  readonly store;
  readonly onlookers = new Set<Onlooker>();
  /** Until the user pans or zooms, the camera follows a design that outgrows the view or shrinks in it. */
  private following = true;
  private fitOwed = true;
  private held = false;
  private glide = 0;

  constructor() {
    this.store = createStore<CameraView>(() => startingView());
  }

  get view(): CameraView {
    return this.store.getState();
  }

  /** A move by the user. */
  move(change: Partial<CameraView>): void {
    this.stopGliding();
    this.following = false;
    this.store.setState(change);
  }

  fit(bearing?: Bearing): void {
    this.following = true;
    this.glideTo(this.fitting({ ...this.view, ...bearing }));
  }

  /** Fits at once, or as soon as there is something to fit. */
  refit(change?: Partial<CameraView>): void {
    this.stopGliding();
    if (change) this.store.setState(change);
    this.following = true;
    this.fitOwed = true;
    this.follow();
  }

  toggleProjection(): void {
    this.store.setState({ orthographic: !this.view.orthographic });
  }

  resized(): void {
    if (this.following) this.refit();
  }

  /** The camera stays still while something in the view is dragged. */
  hold(held: boolean): void {
    this.held = held;
    this.follow();
  }

  follow(): void {
    if (!this.following || this.held || this.glide) return;
    const seen = [...this.onlookers].map((onlooker) => ({
      points: onlooker.outline(),
      lens: new Lens(this.view, onlooker.width, onlooker.height),
    }));
    const outgrown = seen.some(({ points, lens }) => !points.every((point) => lens.shows(point)));
    const fit = this.fitting(this.view);
    const shrunk = fit.span < SHRUNK * this.view.span && ![...this.onlookers].some((each) => each.isSteady());
    if (this.fitOwed || outgrown || shrunk) this.store.setState(fit);
    const all = seen.flatMap(({ points }) => points);
    this.fitOwed = all.every((point) => distance(point, all[0]) === 0);
  }

  private fitting(view: CameraView): CameraView {
    const onlookers = [...this.onlookers];
    const aspect = Math.min(...onlookers.map(({ width, height }) => width / height));
    const points = onlookers.flatMap((onlooker) => onlooker.outline());
    return fitted(view, points, aspect);
  }

  private stopGliding(): void {
    cancelAnimationFrame(this.glide);
    this.glide = 0;
  }

  private glideTo(goal: CameraView): void {
    this.stopGliding();
    const from = this.view;
    const start = performance.now();
    const duration = matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : GLIDE_MS;
    const step = (): void => {
      const time = (performance.now() - start) / duration;
      this.glide = 0;
      if (!(time < 1)) return void this.store.setState(goal);
      const share = 1 - (1 - time) ** 3;
      const [azimuth, elevation, span] = lerp(
        [nearestTurn(from.azimuth, goal.azimuth), from.elevation, from.span],
        [goal.azimuth, goal.elevation, goal.span],
        share,
      );
      this.store.setState({ azimuth, elevation, span, target: lerp(from.target, goal.target, share) });
      this.glide = requestAnimationFrame(step);
    };
    step();
  }
}

const linked = new Map<string, Rig>();

export function rigFor(link: string | undefined): Rig {
  if (link === undefined) return new Rig();
  if (!linked.has(link)) linked.set(link, new Rig());
  return linked.get(link) as Rig;
}
