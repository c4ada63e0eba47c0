import { existsSync } from 'node:fs';
import { Hono, type Context } from 'hono';
import { routePath } from 'hono/route';
import { InputError } from '../../base/input-error.js';
import type { HistoryPlace } from '../../history/database/connect.js';
import { FILTER_FIELDS, parseCount, parseFilter, type Filter } from '../../history/filter.js';
import { findRuns, namesIn, serialHistory } from '../../history/find.js';
import { withHistory } from '../../history/history.js';
import type { Index } from '../../history/indexing.js';
import { measuredChecks, trendOf } from '../../history/trend.js';
import { yieldReport } from '../../history/yield.js';
import { LOT_VERDICTS } from '../../judge/unit-verdict.js';
import { pageRenderer } from './render.js';
import { sealedFile } from './sealed-file.js';
import { runsView, serialView, seriesView, yieldView, type LinkTo } from './views.js';

interface Request {
  index: Index;
  typed: Record<string, string | undefined>;
  scope: Filter & { simulated?: true };
  linkTo: LinkTo;
}

interface Page {
  title: string;
  /** The form's fields. */
  fields: string[];
  view: (request: Request) => Promise<object>;
}

const SCOPE = ['lot', 'supplier', 'panel', 'from', 'to', 'verdict'];

const PAGES: Record<string, Page> = {
  runs: {
    title: 'Runs',
    fields: [...FILTER_FIELDS],
    view: async ({ index, scope, typed, linkTo }) => ({
      ...runsView(await findRuns(index, scope), parseCount(typed.page, 'the page', 1) ?? 1, linkTo),
      serialLink: scope.serial && !scope.serial.includes('*') && linkTo('serial'),
    }),
  },
  serial: {
    title: 'Serial',
    fields: ['serial'],
    view: async ({ index, scope: { serial }, linkTo }) =>
      serial
        ? { ...serialView(await serialHistory(index, serial)), alike: linkTo('runs', { serial: `*${serial}*` }) }
        : {},
  },
  yield: {
    title: 'Yield',
    fields: [...SCOPE, 'simulated'],
    view: async ({ index, scope, linkTo }) => yieldView(await yieldReport(index, scope), linkTo),
  },
  trend: {
    title: 'Trend',
    fields: ['check', ...SCOPE, 'baseline', 'simulated'],
    view: async ({ index, scope, typed: { check, baseline } }) => {
      const checks = (await measuredChecks(index)).map((one) => ({ ...one, selected: one.id === check }));
      if (!checks.some(({ selected }) => selected)) return { checks };
      const trend = await trendOf(index, check!, { ...scope, baseline: parseCount(baseline, 'the baseline', 2) });
      return { checks, isChosen: true, simulated: trend.simulated, series: trend.series.map(seriesView) };
    },
  },
};

/** The history's pages. They need no script, and every link is relative, so the app can be mounted anywhere. */
export function historyApp(place: HistoryPlace): Hono {
  const render = pageRenderer();
  const show = async (name: string, context: Context): Promise<Response> => {
    const { title, fields, view } = PAGES[name]!;
    const typed = Object.fromEntries([...fields, 'page'].map((field) => [field, context.req.query(field)]));
    const linkTo: LinkTo = (page, changes = {}) => {
      const kept = PAGES[page]!.fields.map((field) => [field, typed[field]] as const);
      const given = Object.entries({ ...Object.fromEntries(kept), ...changes }).filter(([, value]) => value);
      return given.length > 0 ? `${page}?${new URLSearchParams(given as [string, string][]).toString()}` : page;
    };
    const frame = {
      title,
      action: name,
      typed,
      has: Object.fromEntries(fields.map((field) => [field, true])),
      tabs: Object.entries(PAGES).map(([page, tab]) => ({
        title: tab.title,
        href: linkTo(page),
        current: page === name,
      })),
      verdicts: LOT_VERDICTS.map((verdict) => ({ verdict, selected: verdict === typed.verdict })),
    };
    if (!existsSync(place.archive)) return context.html(render('problem', { ...frame, isEmpty: true }));
    let isDatabaseUp = true;
    try {
      const scope = { ...parseFilter(typed), simulated: typed.simulated ? (true as const) : undefined };
      isDatabaseUp = false;
      const page = await withHistory(place, async (index) => {
        isDatabaseUp = true;
        const suppliers = await namesIn(index, 'supplier');
        const panels = await namesIn(index, 'panel');
        return { suppliers, panels, warnings: index.warnings, ...(await view({ index, typed, scope, linkTo })) };
      });
      return context.html(render(name, { ...frame, ...page }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const problem = error.problems[0]?.place
        ? error.message
        : error.message.replace(/^\w/, (first) => first.toUpperCase());
      return context.html(render('problem', { ...frame, problem }), isDatabaseUp ? 400 : 503);
    }
  };

  const app = new Hono();
  for (const name of Object.keys(PAGES)) app.get(`/${name}`, (context) => show(name, context));
  app.get('/run/:name/:path{.+}', ({ req }) => sealedFile(place.archive, req.param('name'), req.param('path')));
  // Relative links work only from the mount point with its closing slash.
  app.get('/*', async (context, next) => {
    const root = routePath(context).slice(0, -1);
    const { path } = context.req;
    if (path === root) return show('runs', context);
    return `${path}/` === root ? context.redirect(root) : next();
  });
  return app;
}
