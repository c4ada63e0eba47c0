import { Hono } from 'hono';
import { followBrowser } from '../app/language-choice.js';
import { patternsApp } from '../app/patterns/app.js';
import { drawingsOf } from '../app/patterns/drawing.js';
import { PatternScreen } from '../app/patterns/screen.js';
import { desktopPoint, openPatternWindow } from '../app/patterns/window.js';
import { serveLocally } from '../app/server/local-server.js';
import { didYouMean } from '../base/did-you-mean.js';
import { InputError } from '../base/input-error.js';
import { openTestPlan } from '../lot/open-test-plan.js';
import { columns } from './columns.js';
import { printJson, printLines } from './print.js';
import { stopRequested } from './station-stop.js';

export interface PatternsOptions {
  show: string;
  panelAt?: string;
  port: string;
  json?: true;
}

export async function patterns(profile: string, { show, panelAt, port, json }: PatternsOptions): Promise<void> {
  const point = panelAt === undefined ? undefined : desktopPoint(panelAt);
  const drawings = drawingsOf(openTestPlan(profile, ['optical']));
  const names = drawings.map(({ name }) => name);
  const first = drawings.find(({ name }) => name === show);
  if (!first)
    throw new InputError({
      message: `unknown pattern "${show}".${didYouMean(show, names)} Patterns: ${names.join(', ')}.`,
    });
  const screen = new PatternScreen(false, drawings);
  screen.show(first);
  const stopped = stopRequested();
  const server = await serveLocally(
    new Hono()
      .use(followBrowser)
      .route('/', patternsApp(screen))
      .get('/', (c) => c.redirect('/patterns/')),
    Number(port),
  );
  try {
    const url = `${server.url}patterns/`;
    const window = point && (await openPatternWindow(url, point));
    const { width, height } = first;
    if (json) printJson({ url, width, height, patterns: names });
    else {
      printLines([
        `Patterns at ${width} x ${height}: ${url}`,
        ...columns(drawings.map(({ name, title }) => [name, title === name ? '' : title])),
        'On the page, F is full screen and the arrow keys change the pattern. Ctrl+C stops.',
      ]);
    }
    await Promise.race([stopped, window?.closed ?? stopped]);
    await window?.close();
  } finally {
    await server.close();
  }
}
