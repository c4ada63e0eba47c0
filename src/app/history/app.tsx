import { existsSync } from 'node:fs';
import { Hono, type Context } from 'hono';
import { routePath } from 'hono/route';
import { InputError } from '../../base/input-error.js';
import type { HistoryPlace } from '../../history/database/connect.js';
import { parseFilter } from '../../history/filter.js';
import { namesIn } from '../../history/find.js';
import { withHistory } from '../../history/history.js';
import { t } from '../../language/translate.js';
import { Note, SimulatedBadge } from '../components/status.js';
import { messageOf } from '../error-text.js';
import { staticPage } from '../server/pages.js';
import type { LinkTo } from './addresses.js';
import { Search } from './pages/search.js';
import { PAGES, type Found } from './pages.js';
import { sealedFile } from './sealed-file.js';

async function show(place: HistoryPlace, name: string, c: Context): Promise<Response> {
  const { title, fields, find } = PAGES[name]!;
  const typed = Object.fromEntries([...fields, 'page'].map((field) => [field, c.req.query(field)]));
  const linkTo: LinkTo = (page, changes = {}) => {
    const kept = PAGES[page]!.fields.map((field) => [field, typed[field]] as const);
    const given = Object.entries({ ...Object.fromEntries(kept), ...changes }).filter(([, value]) => value);
    return given.length > 0 ? `${page}?${new URLSearchParams(given as [string, string][]).toString()}` : page;
  };
  const html = ({ content, simulated, ...choices }: Found, warnings: readonly string[] = []): string =>
    staticPage(
      c,
      { name: 'history', section: 'history', title: title(), isSimulated: simulated === true },
      <main class="page">
        <div class="title-row">
          <h1>{t('Inspection history')}</h1>
          <nav class="tabs" aria-label={t('History')}>
            {Object.entries(PAGES).map(([page, tab]) => (
              <a href={linkTo(page)} aria-current={page === name ? 'page' : undefined}>
                {tab.title()}
              </a>
            ))}
          </nav>
        </div>
        <Search page={name} fields={fields} typed={typed} {...choices} />
        {warnings.map((warning) => (
          <Note status="incomplete">{warning}</Note>
        ))}
        {simulated && (
          <p>
            <SimulatedBadge /> {t('This data was generated, not measured. It says nothing about any real panel.')}
          </p>
        )}
        {content}
      </main>,
    );

  if (!existsSync(place.archive))
    return c.html(html({ content: <p class="nothing">{t('No run has been sealed yet.')}</p> }));
  let isDatabaseUp = true;
  try {
    const scope = { ...parseFilter(typed), simulated: typed.simulated ? (true as const) : undefined };
    isDatabaseUp = false;
    const page = await withHistory(place, async (index) => {
      isDatabaseUp = true;
      const suppliers = await namesIn(index, 'supplier');
      const panels = await namesIn(index, 'panel');
      return html({ suppliers, panels, ...(await find({ index, typed, scope, linkTo })) }, index.warnings);
    });
    return c.html(page);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return c.html(html({ content: <Note status="fail">{messageOf(error)}</Note> }), isDatabaseUp ? 400 : 503);
  }
}

/** The history's pages. They need no script. Links among them are relative, for `history serve` also has them at /. */
export function historyApp(place: HistoryPlace): Hono {
  const app = new Hono();
  for (const name of Object.keys(PAGES)) app.get(`/${name}`, (c) => show(place, name, c));
  app.get('/run/:name/:path{.+}', ({ req }) => sealedFile(place.archive, req.param('name'), req.param('path')));
  // Relative links work only from the mount point with its closing slash.
  app.get('/*', async (c, next) => {
    const root = routePath(c).slice(0, -1);
    const { path } = c.req;
    if (path === root) return show(place, 'runs', c);
    return `${path}/` === root ? c.redirect(root) : next();
  });
  return app;
}
