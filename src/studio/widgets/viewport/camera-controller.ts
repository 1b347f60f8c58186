/** One camera, and the viewports that look through it. */
import { createStore } from 'zustand';
import { nearestTurn, type Vector } from '../../../geometry/frame.ts';
import { distance, lerp } from '../../../geometry/vector.ts';
import { type CameraView, fitted, Projection, startingView, type ViewDirection } from './projection.ts';

export interface AttachedViewport {
  outline(): Vector[];
  /** Whether the camera must not close in on a design that shrinks. */
  isSteady(): boolean;
  width: number;
  height: number;
}

const GLIDE_MS = 220;
/** The camera closes in once a fit would show less than this share of what it shows now. */
const SHRUNK = 0.66;
/** A design has outgrown the view once it leaves this share of it, since the controls cover the rest. */
const ROOM = 0.92;

type Outlines = Map<AttachedViewport, Vector[]>;

export class CameraController {
  readonly store;
  readonly viewports = new Set<AttachedViewport>();
  /** Until the user moves it, the camera follows a design that outgrows the view or shrinks in it. */
  private following = true;
  private fitOwed = true;
  private held = false;
  private glide = 0;
  private outlines: Outlines = new Map();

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

  fit(viewDirection?: ViewDirection): void {
    this.following = true;
    this.glideTo(this.fitting({ ...this.view, ...viewDirection }));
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
    if (this.held) return;
    const before = this.outlines;
    this.outlines = this.outlinesNow();
    if (this.glide) return;
    if (!this.following) {
      // A camera that the user has moved stays, unless a design that was all in view no longer is.
      if (!this.shows(this.outlines, 1) && this.shows(before, 1)) this.refit();
      return;
    }
    const fit = this.fitting(this.view, this.outlines);
    const shrunk = fit.span < SHRUNK * this.view.span && ![...this.viewports].some((each) => each.isSteady());
    if (this.fitOwed || shrunk || !this.shows(this.outlines, ROOM)) this.store.setState(fit);
    const all = [...this.outlines.values()].flat();
    this.fitOwed = all.every((point) => distance(point, all[0]) === 0);
  }

  private outlinesNow(): Outlines {
    return new Map([...this.viewports].map((attached) => [attached, attached.outline()]));
  }

  private shows(outlines: Outlines, share: number): boolean {
    return [...outlines].every(([{ width, height }, points]) => {
      const projection = new Projection(this.view, width, height);
      return points.every((point) => projection.shows(point, share));
    });
  }

  private fitting(view: CameraView, outlines = this.outlinesNow()): CameraView {
    const aspect = Math.min(...[...outlines.keys()].map(({ width, height }) => width / height));
    return fitted(view, [...outlines.values()].flat(), aspect);
  }

  private stopGliding(): void {
    if (this.glide) cancelAnimationFrame(this.glide);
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

const linked = new Map<string, CameraController>();

export function controllerFor(link: string | undefined): CameraController {
  if (link === undefined) return new CameraController();
  if (!linked.has(link)) linked.set(link, new CameraController());
  return linked.get(link) as CameraController;
}
