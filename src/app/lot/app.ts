import { Type } from '@sinclair/typebox';
import { Hono, type Context } from 'hono';
import { Refusal } from '../../base/refusal.js';
import { Choice, Closed } from '../../base/schema-parts.js';
import { t } from '../../language/translate.js';
import { findBrowser } from '../../report/browser.js';
import { jsonBody } from '../server/json-body.js';
import { scriptedPage } from '../server/pages.js';
import type { Workspace } from '../workspace.js';
import { amend, AmendmentSchema } from './amendments.js';
import { LotSession } from './lot-session.js';
import { sheetsView } from './views/sheets.js';
import { unitsView, unitView } from './views/units.js';

/** The results of a large lot take much memory, so only those that were last looked at are kept. */
const MAX_SESSIONS = 8;
const API = '/api/lots/:folder';

export interface LotPageProps {
  folder: string;
  /** The name that was last typed. */
  operator?: string;
  canPrintPdf: boolean;
  /** The folder of lots. */
  directory: string;
}

const SealSchema = Closed({
  tag: Type.String(),
  by: Type.String({ maxLength: 200, pattern: '^[^\\u0000-\\u001f]*$' }),
  pdf: Choice(['required', 'none']),
});

/** A lot's page: its verdict, its sheets as they were read, and sealing. */
export function lotApp(workspace: Workspace): Hono {
  const sessions = new Map<string, LotSession>();
  const pathOf = (c: Context): string => workspace.lotPath(c.req.param('folder')!);
  const sessionOf = (c: Context): LotSession => {
    const path = pathOf(c);
    const session = sessions.get(path) ?? new LotSession(path, workspace.history);
    sessions.delete(path);
    sessions.set(path, session);
    if (sessions.size > MAX_SESSIONS) sessions.delete(sessions.keys().next().value!);
    return session;
  };
  const amendment = jsonBody(AmendmentSchema);
  const seal = jsonBody(SealSchema);

  const app = new Hono();
  app.get('/lots/:folder', (c) => {
    const folder = c.req.param('folder');
    const { isSimulated, settings, directory } = workspace;
    const props: LotPageProps = {
      folder,
      operator: settings.value.operator,
      canPrintPdf: findBrowser() !== undefined,
      directory: directory.path,
    };
    const page = scriptedPage(c, { name: 'lot', title: folder, section: 'home', isSimulated }, props);
    return c.html(page, directory.holds(folder) ? 200 : 404);
  });
  app.get(`${API}/verdict`, async (c) => c.json(await sessionOf(c).state(c.req.query('known'))));
  app.post(`${API}/judge-again`, (c) => c.json(sessions.delete(pathOf(c))));
  app.get(`${API}/units`, (c) => c.json(unitsView(sessionOf(c).digest, c.req.query())));
  app.get(`${API}/unit`, (c) => {
    const { digest } = sessionOf(c);
    const unit = digest.units.find(({ serial }) => serial === c.req.query('serial'));
    if (!unit) throw new Refusal(t('That unit is no longer in this lot.'));
    return c.json(unitView(digest, unit));
  });
  app.get(`${API}/sheets`, async (c) => c.json(sheetsView(await sessionOf(c).watched.sheets(), c.req.query())));
  app.post(`${API}/amend`, amendment.limit, async (c) => {
    amend(pathOf(c), await amendment.read(c));
    return c.json({});
  });
  app.post(`${API}/seal`, seal.limit, async (c) => {
    const { tag, by: typed, pdf } = await seal.read(c);
    const by = typed.trim();
    if (by === '') throw new Refusal(t('Type your name.'));
    workspace.settings.change({ operator: by });
    await sessionOf(c).seal(tag, { by, pdf });
    return c.json({});
  });
  return app;
}
