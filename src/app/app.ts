import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { InputError } from '../base/input-error.js';
import { Refusal } from '../base/refusal.js';
import { benchApp } from './bench/app.js';
import { messageOf } from './error-text.js';
import { filesApp } from './files/app.js';
import { historyApp } from './history/app.js';
import { homeApp } from './home/app.js';
import { languageChoice } from './language-choice.js';
import { writeLog } from './log.js';
import { lotApp } from './lot/app.js';
import { panelsApp } from './panels/app.js';
import { patternsApp } from './patterns/app.js';
import { stationApp } from './station/app.js';
import { termsApp } from './terms/app.js';
import type { Workspace } from './workspace.js';

/** The page that a command shows at its own address. All three serve every other page too. */
export type Entrance = 'home' | 'station' | 'history';

/** Every page, and all that the pages talk to. */
export function panelcheckApp(workspace: Workspace, entrance: Entrance): Hono {
  const app = new Hono();
  app.onError((error, c) => {
    if (error instanceof HTTPException) return error.getResponse();
    const isExpected = error instanceof Refusal || error instanceof InputError;
    if (!isExpected) writeLog(workspace.directory.path, 'internal-error', { path: c.req.path, error: error.stack });
    return c.text(messageOf(error), isExpected ? 422 : 500);
  });
  app.route('/', languageChoice(workspace.settings));
  app.route('/', patternsApp(workspace.screen));

  app.route('/', stationApp(workspace));
  app.route('/', termsApp(workspace));
  app.route('/', lotApp(workspace));
  app.route('/', filesApp(workspace));
  app.route('/', benchApp(workspace));
  app.route('/', panelsApp(workspace));

  app.route('/', homeApp(workspace));
  app.route('/history', historyApp(workspace.history));
  if (entrance === 'history') app.route('/', historyApp(workspace.history));
  else app.get('/', (c) => app.fetch(new Request(new URL(`/${entrance}`, c.req.url), c.req.raw)));
  return app;
}
