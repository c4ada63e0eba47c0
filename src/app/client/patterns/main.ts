import type { PatternPatch } from '../../patterns/catalogue.js';
import type { Drawing } from '../../patterns/drawing.js';
import type { ScreenView } from '../../patterns/screen.js';
import { byId } from '../station/dom.js';

const canvas = byId('panel') as HTMLCanvasElement;
const id = Math.random().toString(36).slice(2);
let view: ScreenView | undefined;
/** What the arrow keys or the address chose, where nothing else drives the page. */
let chosen = new URLSearchParams(location.search).get('show');
let painting = 0;

function current(): Drawing | undefined {
  return view?.choices.find(({ name }) => name === chosen) ?? view?.drawing;
}

function tileOf(mask: NonNullable<PatternPatch['mask']>, fill: string): HTMLCanvasElement {
  const tile = Object.assign(document.createElement('canvas'), { width: mask[0]!.length, height: mask.length });
  const pen = tile.getContext('2d')!;
  pen.fillStyle = fill;
  for (const [y, row] of mask.entries()) for (const [x, isOn] of row.entries()) if (isOn) pen.fillRect(x, y, 1, 1);
  return tile;
}

function paintFrame({ frames, labels }: Drawing, index: number): void {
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

function paint(): void {
  if (!view) return;
  const { turn, simulated } = view;
  const drawing = current();
  const own = ++painting;
  const [width, height] = [innerWidth, innerHeight].map((length, axis) => {
    // The page's size is known only to a whole CSS pixel.
    const pixels = length * devicePixelRatio;
    const wanted = (axis ? drawing?.height : drawing?.width) ?? 0;
    return Math.abs(pixels - wanted) < devicePixelRatio ? wanted : Math.round(pixels);
  });
  const isExact = width === drawing?.width && height === drawing?.height;
  document.title = [simulated && 'SIMULATED', drawing?.title, 'panelcheck patterns'].filter(Boolean).join(' · ');
  byId('simulated').hidden = !simulated;
  byId('advice').hidden = isExact && !drawing?.words;
  byId('advice').textContent = drawing
    ? (drawing.words ??
      `This page is ${width} × ${height}, and the panel is ${drawing.width} × ${drawing.height}. Move it to the panel and press F for full screen.`)
    : 'Patterns appear here once a lot is open. Move this page to the panel and press F for full screen.';
  canvas.hidden = !drawing || drawing.words !== undefined;
  if (drawing) {
    // One pixel of the canvas to one of the screen, whatever the desktop's scaling and the browser's zoom.
    Object.assign(canvas, { width: drawing.width, height: drawing.height });
    canvas.style.transform = `scale(${1 / devicePixelRatio})`;
    const animate = (): void => {
      if (own !== painting) return;
      paintFrame(drawing, Math.floor(performance.now() / drawing.frameMs) % drawing.frames.length);
      if (drawing.frames.length > 1) requestAnimationFrame(animate);
    };
    animate();
  }
  // The second callback comes after the frame that holds the new pattern has gone to the screen.
  requestAnimationFrame(() =>
    requestAnimationFrame(() => {
      if (own !== painting) return;
      document.body.dataset.pattern = drawing?.name ?? '';
      fetch('/patterns/painted', { method: 'POST', body: JSON.stringify({ page: id, turn, width, height }) }).catch(
        () => {},
      );
    }),
  );
}

function fillScreen(): void {
  document.documentElement.requestFullscreen().catch(() => {});
}

new EventSource(`/patterns/events?page=${id}`).onmessage = ({ data }: MessageEvent<string>) => {
  view = JSON.parse(data) as ScreenView;
  paint();
  // A screen saver would replace the pattern during the warm-up.
  navigator.wakeLock?.request().catch(() => {});
};
addEventListener('resize', paint);
addEventListener('click', fillScreen);
addEventListener('keydown', ({ key }) => {
  if (key.toLowerCase() === 'f') fillScreen();
  const by = { ArrowRight: 1, ArrowDown: 1, ' ': 1, ArrowLeft: -1, ArrowUp: -1 }[key];
  const choices = view?.choices ?? [];
  if (!by || choices.length === 0) return;
  chosen = choices.at((choices.findIndex(({ name }) => name === current()?.name) + by) % choices.length)!.name;
  history.replaceState(null, '', `?show=${chosen}`);
  paint();
});
