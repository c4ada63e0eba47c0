import type { PatternPatch } from '../../patterns/catalogue.js';
import type { Drawing } from '../../patterns/drawing.js';

function tileOf(mask: NonNullable<PatternPatch['mask']>, fill: string): HTMLCanvasElement {
  const tile = Object.assign(document.createElement('canvas'), { width: mask[0]!.length, height: mask.length });
  const pen = tile.getContext('2d')!;
  pen.fillStyle = fill;
  for (const [y, row] of mask.entries()) for (const [x, isOn] of row.entries()) if (isOn) pen.fillRect(x, y, 1, 1);
  return tile;
}

function paintFrame(canvas: HTMLCanvasElement, { frames, labels }: Drawing, index: number): void {
  const pen = canvas.getContext('2d', { alpha: false })!;
  for (const { x, y, width, height, colour, mask } of frames[index]!) {
    const fill = `rgb(${colour.join()})`;
    pen.fillStyle = mask ? pen.createPattern(tileOf(mask, fill), 'repeat')! : fill;
    pen.fillRect(x, y, width, height);
  }
  Object.assign(pen, { fillStyle: '#000', textAlign: 'center', textBaseline: 'middle' });
  for (const { x, y, size, text } of labels) {
    pen.font = `${size * 0.75}px sans-serif`;
    pen.fillText(text, x, y);
  }
}

/** Paints a pattern, and keeps one of several frames going until `signal` aborts. */
export function paint(canvas: HTMLCanvasElement, drawing: Drawing, signal: AbortSignal): void {
  // One pixel of the canvas to one of the screen, whatever the desktop's scaling and the browser's zoom.
  Object.assign(canvas, { width: drawing.width, height: drawing.height });
  canvas.style.transform = `scale(${1 / devicePixelRatio})`;
  const animate = (): void => {
    if (signal.aborted) return;
    paintFrame(canvas, drawing, Math.floor(performance.now() / drawing.frameMs) % drawing.frames.length);
    if (drawing.frames.length > 1) requestAnimationFrame(animate);
  };
  animate();
}

/** A length of the page in the screen's own pixels. It is known only to a whole CSS pixel, so near enough is `wanted`. */
export function inScreenPixels(length: number, wanted = 0): number {
  const pixels = length * devicePixelRatio;
  return Math.abs(pixels - wanted) < devicePixelRatio ? wanted : Math.round(pixels);
}
