import type { ComponentChildren } from 'preact';
import { FILTER_FIELDS, parseCount, type Filter } from '../../history/filter.js';
import { findRuns, serialHistory } from '../../history/find.js';
import type { Index } from '../../history/indexing.js';
import { measuredChecks, trendOf } from '../../history/trend.js';
import { yieldReport } from '../../history/yield.js';
import { t } from '../../language/translate.js';
import type { LinkTo } from './addresses.js';
import { Runs } from './pages/runs.js';
import type { Choices } from './pages/search.js';
import { Serial } from './pages/serial.js';
import { TrendSeries } from './pages/trend.js';
import { YieldPage } from './pages/yield.js';
import { withTranslatedReasons } from './translated-reasons.js';

interface Request {
  index: Index;
  typed: Record<string, string | undefined>;
  scope: Filter & { simulated?: true };
  linkTo: LinkTo;
}

export interface Found extends Choices {
  content: ComponentChildren;
  /** Whether the content is drawn from simulated lots. */
  simulated?: boolean;
}

interface Page {
  title: () => string;
  /** The form's fields. */
  fields: readonly string[];
  find: (request: Request) => Promise<Found>;
}

const SCOPE = ['lot', 'supplier', 'panel', 'from', 'to', 'verdict'];

async function findTrend({ index, scope, typed: { check, baseline } }: Request): Promise<Found> {
  const checks = await measuredChecks(index);
  const nothing = (text: string): Found => ({ checks, content: <p class="nothing">{text}</p> });
  if (!check) return nothing(t('Choose a check to see its capability, control charts and drift for each supplier.'));
  if (!checks.some(({ id }) => id === check))
    return nothing(t('No run has a number for {check}. Choose another check.', { check }));
  const options = { ...scope, baseline: parseCount(baseline, t('the baseline'), 2) };
  const { simulated, series } = await trendOf(index, check, options);
  if (series.length === 0) return nothing(t('No lot matches.'));
  return { checks, simulated, content: series.map((one) => <TrendSeries series={one} />) };
}

export const PAGES: Record<string, Page> = {
  runs: {
    title: () => t('Runs'),
    fields: FILTER_FIELDS,
    async find({ index, scope, typed, linkTo }) {
      const page = parseCount(typed.page, t('the page'), 1) ?? 1;
      const serial = scope.serial?.includes('*') ? undefined : scope.serial;
      return { content: <Runs runs={await findRuns(index, scope)} page={page} serial={serial} linkTo={linkTo} /> };
    },
  },
  serial: {
    title: () => t('Serial'),
    fields: ['serial'],
    async find({ index, scope: { serial }, linkTo }) {
      const inspections = serial ? (await serialHistory(index, serial)).map(withTranslatedReasons) : [];
      return { content: <Serial serial={serial} inspections={inspections} linkTo={linkTo} /> };
    },
  },
  yield: {
    title: () => t('Yield'),
    fields: [...SCOPE, 'simulated'],
    async find({ index, scope, linkTo }) {
      const report = await yieldReport(index, scope);
      return { simulated: report.simulated, content: <YieldPage report={report} linkTo={linkTo} /> };
    },
  },
  trend: { title: () => t('Trend'), fields: ['check', ...SCOPE, 'baseline', 'simulated'], find: findTrend },
};
