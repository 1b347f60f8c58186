/** A picture of what a viewport shows, for export. */
import { InputError } from '../../../grammar/problem.ts';

export interface CapturableView {
  label: string;
  canvas: HTMLCanvasElement;
  /** Draws the view at this many device pixels to a CSS pixel, lets `read` see the canvas, and puts it back. */
  drawAt(pixelRatio: number, read: () => void): void;
}

export const capturableViews = new Set<CapturableView>();

const PICTURE_WIDTH = 2000;
const areaOf = ({ canvas }: CapturableView): number => canvas.clientWidth * canvas.clientHeight;

/** A PNG of the viewport with this label, or else of the largest, on the page's background. */
export async function pictureOfView(label?: string): Promise<Blob> {
  const shown = [...capturableViews].filter(areaOf).sort((a, b) => areaOf(b) - areaOf(a));
  const capturable = shown.find((each) => each.label === label) ?? shown[0];
  if (!capturable) throw new InputError('There is no 3D view to take a picture of.');
  const { canvas } = capturable;
  const picture = document.createElement('canvas');
  capturable.drawAt(Math.min(3, Math.max(1, PICTURE_WIDTH / Math.max(canvas.clientWidth, canvas.clientHeight))), () => {
    Object.assign(picture, { width: canvas.width, height: canvas.height });
    const context = picture.getContext('2d') as CanvasRenderingContext2D;
    context.fillStyle = getComputedStyle(canvas.closest('.viewport') ?? canvas).backgroundColor;
    context.fillRect(0, 0, picture.width, picture.height);
    context.drawImage(canvas, 0, 0);
  });
  const blob = await new Promise<Blob | null>((resolve) => picture.toBlob(resolve, 'image/png'));
  if (!blob) throw new InputError('The browser could not make a picture of the view.');
  return blob;
}
