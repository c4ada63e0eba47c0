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
import { discardLot } from './discard-lot.js';
import { failuresHiddenBy } from './hidden-failures.js';
import { LotSession } from './lot-session.js';
import { printRun } from './sealing/print-run.js';
import { hiddenFailuresView } from './views/caveats.js';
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

const Name = Type.String({ maxLength: 200, pattern: '^[^\\u0000-\\u001f]*$' });
const DiscardSchema = Closed({ by: Name, reason: Type.String({ maxLength: 2000, pattern: '\\S' }) });
const SealSchema = Closed({
  tag: Type.String(),
  by: Name,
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
  const discard = jsonBody(DiscardSchema);
  const rememberName = (typed: string): string => {
    const operator = typed.trim();
    if (operator === '') throw new Refusal(t('Type your name.'));
    workspace.settings.change({ operator });
    return operator;
  };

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
  app.get('/lots/:folder/report.pdf', async (c) => {
    const { found } = await sessionOf(c).watched.inputs();
    if (!found) return c.text(t('The archive has no such report.'), 404);
    return c.body(new Uint8Array(await printRun(found.path)), 200, { 'Content-Type': 'application/pdf' });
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
  app.get(`${API}/hidden-failures`, async (c) =>
    c.json(hiddenFailuresView(failuresHiddenBy(c.req.query('name') ?? '', await sessionOf(c).misses()))),
  );
  app.post(`${API}/amend`, amendment.limit, async (c) => {
    await amend(pathOf(c), await amendment.read(c), () => sessionOf(c).misses());
    return c.json({});
  });
  app.post(`${API}/seal`, seal.limit, async (c) => {
    const { tag, by, pdf } = await seal.read(c);
    await sessionOf(c).seal(tag, { by: rememberName(by), pdf });
    return c.json({});
  });
  app.post(`${API}/discard`, discard.limit, async (c) => {
    const { by, reason } = await discard.read(c);
    const path = pathOf(c);
    if (sessions.get(path)?.isSealing) throw new Refusal(t('The report is being written. Wait for it.'));
    await discardLot(workspace, c.req.param('folder'), { by: rememberName(by), reason: reason.trim() });
    return c.json(sessions.delete(path));
  });
  return app;
}
