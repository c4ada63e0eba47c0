import type { VNode } from 'preact';
import { useLayoutEffect, useReducer, useRef, useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import type { Drawing } from '../../patterns/drawing.js';
import type { ScreenView } from '../../patterns/screen.js';
import { inScreenPixels, paint } from './paint.js';

const PAGE_ID = Math.random().toString(36).slice(2);
const STEP_OF_KEY: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ' ': 1, ArrowLeft: -1, ArrowUp: -1 };

function fillScreen(): void {
  document.documentElement.requestFullscreen().catch(() => {});
}

function useScreenView(): ScreenView | undefined {
  const [view, setView] = useState<ScreenView>();
  useLayoutEffect(() => {
    new EventSource(`/patterns/events?page=${PAGE_ID}`).onmessage = ({ data }: MessageEvent<string>) => {
      setView(JSON.parse(data) as ScreenView);
      // A screen saver would replace the pattern during the warm-up.
      navigator.wakeLock?.request().catch(() => {});
    };
  }, []);
  return view;
}

function adviceOf(drawing: Drawing | undefined, width: number, height: number): string | undefined {
  if (!drawing)
    return t('Patterns appear here once a lot is open. Move this page to the panel and press F for full screen.');
  if (drawing.words !== undefined || (width === drawing.width && height === drawing.height)) return drawing.words;
  return t('This page is {page}, and the panel is {panel}. Move it to the panel and press F for full screen.', {
    page: `${width} × ${height}`,
    panel: `${drawing.width} × ${drawing.height}`,
  });
}

/** Each render paints the pattern, and then tells the station that it is on the screen. */
function Pattern({ view: { turn, simulated, drawing: given, choices } }: { view: ScreenView }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [, redraw] = useReducer<number, Event>((count) => count + 1, 0);
  // What the arrow keys or the address chose, where nothing else drives the page.
  const [chosen, setChosen] = useState(new URLSearchParams(location.search).get('show'));
  const drawing = choices.find(({ name }) => name === chosen) ?? given;
  const width = inScreenPixels(innerWidth, drawing?.width);
  const height = inScreenPixels(innerHeight, drawing?.height);
  const advice = adviceOf(drawing, width, height);
  const title = [simulated && t('SIMULATED'), drawing?.title, t('panelcheck patterns')].filter(Boolean).join(' · ');

  const onKey = ({ key }: KeyboardEvent): void => {
    if (key.toLowerCase() === 'f') fillScreen();
    const by = STEP_OF_KEY[key];
    if (!by || choices.length === 0) return;
    const { name } = choices.at((choices.findIndex((one) => one.name === drawing?.name) + by) % choices.length)!;
    history.replaceState(null, '', `?show=${name}`);
    setChosen(name);
  };
  useLayoutEffect(() => {
    const replaced = new AbortController();
    const { signal } = replaced;
    const confirm = (): void => {
      if (signal.aborted) return;
      document.body.dataset.pattern = drawing?.name ?? '';
      const body = JSON.stringify({ page: PAGE_ID, turn, width, height });
      fetch('/patterns/painted', { method: 'POST', body }).catch(() => {});
    };
    document.title = title;
    addEventListener('resize', redraw, { signal });
    addEventListener('click', fillScreen, { signal });
    addEventListener('keydown', onKey, { signal });
    if (drawing) paint(canvas.current!, drawing, signal);
    // The second callback comes after the frame that holds the new pattern has gone to the screen.
    requestAnimationFrame(() => requestAnimationFrame(confirm));
    return () => replaced.abort();
  });
  return (
    <>
      <h1>{title}</h1>
      <canvas ref={canvas} role="img" aria-label={drawing?.title} hidden={!drawing || drawing.words !== undefined} />
      {simulated && <p id="simulated">{t('SIMULATED')}</p>}
      {advice && <p id="advice">{advice}</p>}
    </>
  );
}

export function PatternPage(): VNode | null {
  const view = useScreenView();
  return view ? <Pattern view={view} /> : null;
}
