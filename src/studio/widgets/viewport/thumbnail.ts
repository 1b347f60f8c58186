/** Pictures of designs, drawn one at a time by a single renderer, since browsers allow only a few WebGL contexts. */
import { Scene, WebGLRenderer } from 'three';
import type { Mesh } from '../../../geometry/mesh.ts';
import type { PackedDesign } from '../../../geometry/packed.ts';
import { cameraFor } from './camera.ts';
import { disposeOf, drawPart, hideFadedEdges, LayerDrawing } from './drawing.ts';
import { boundsOfScene, outlineOf } from './extent.ts';
import type { Layer } from './layer.ts';
import { Materials } from './materials.ts';
import { type CameraView, fitted, Projection, startingView } from './projection.ts';
import { hasWebGL } from './webgl.ts';

export interface ThumbnailOptions {
  /** In CSS pixels; the picture has twice as many each way. */
  width: number;
  height: number;
  plan?: boolean;
  part?: Mesh;
  /** What the picture closes in on, leaving some room around it. */
  focus?: PackedDesign;
  /** A picture that is given up before its turn is not drawn. */
  signal?: AbortSignal;
}

const PIXEL_RATIO = 2;
const materials = new Materials('either');
let renderer: WebGLRenderer | undefined;
let queue: Promise<unknown> = Promise.resolve();

function viewOf(layers: readonly Layer[], { width, height, plan, part, focus }: ThumbnailOptions): CameraView {
  const whole = fitted({ ...startingView(plan), orthographic: true }, outlineOf(layers, part), width / height, 0.88);
  const close = focus ? fitted(whole, outlineOf([{ name: 'focus', design: focus }]), width / height, 0.6) : whole;
  return close.span < whole.span ? close : whole;
}

function draw(layers: readonly Layer[], options: ThumbnailOptions): string {
  const { width, height, part } = options;
  if (!renderer || renderer.getContext().isContextLost()) {
    renderer?.dispose();
    renderer = new WebGLRenderer({ alpha: true, antialias: true });
  }
  const scene = new Scene();
  for (const { design, appearance, appearances } of layers) {
    const drawing = new LayerDrawing(design, appearance, materials);
    drawing.show(appearances);
    scene.add(drawing);
  }
  if (part) scene.add(drawPart(part, materials));
  const view = viewOf(layers, options);
  // Dots and patterns keep their size in pixels, which on a small picture would hide the design.
  materials.resize(height * PIXEL_RATIO, height < 80 ? 1.2 : PIXEL_RATIO);
  renderer.setDrawingBufferSize(width, height, PIXEL_RATIO);
  const [projection, bounds] = [
    new Projection(view, width * PIXEL_RATIO, height * PIXEL_RATIO),
    boundsOfScene(layers, part),
  ];
  hideFadedEdges(scene, projection, bounds);
  renderer.render(scene, cameraFor(projection, bounds));
  disposeOf(scene);
  return renderer.getContext().isContextLost() ? '' : renderer.domElement.toDataURL('image/png');
}

const numbers = new WeakMap<object, number>();
let numbered = 0;

function numberOf(thing: object | undefined): number {
  if (thing && !numbers.has(thing)) numbers.set(thing, ++numbered);
  return (thing && numbers.get(thing)) ?? 0;
}

/** The same for pictures of the same designs, however often their layers are written anew. */
export function thumbnailKey(layers: readonly Layer[], { width, height, plan, part, focus }: ThumbnailOptions): string {
  const drawn = layers.map(({ design, appearance, appearances }) => [
    numberOf(design),
    appearance,
    appearances && [...appearances],
  ]);
  return JSON.stringify([width, height, plan, numberOf(part), numberOf(focus), drawn]);
}

const CACHED_PICTURES = 300;
const pictures = new Map<string, string>();

/** A PNG data URL with a clear background, or an empty string where nothing can be drawn, as without WebGL. */
export function renderThumbnail(layers: readonly Layer[], options: ThumbnailOptions): Promise<string> {
  const key = thumbnailKey(layers, options);
  const cached = pictures.get(key);
  if (cached) return Promise.resolve(cached);
  const turn = queue.then(async () => {
    if (options.signal?.aborted || !hasWebGL()) return '';
    // Between two pictures the page gets to answer the user.
    await new Promise((resume) => setTimeout(resume));
    if (options.signal?.aborted) return '';
    const picture = pictures.get(key) || draw(layers, options) || draw(layers, options);
    pictures.set(key, picture);
    if (pictures.size > CACHED_PICTURES) pictures.delete(pictures.keys().next().value as string);
    return picture;
  });
  queue = turn.catch(() => undefined);
  return turn;
}
