import type { VNode } from 'preact';
import { amountText, numberText } from '../../../base/number-text.js';
import { unitSuffix } from '../../../base/units-of-measure.js';
import type { IndexEstimate, Series, TrendLot } from '../../../history/trend.js';
import {
  baselineText,
  driftText,
  indexText,
  meanText,
  rulesKey,
  signalsOf,
  supplierText,
  toleranceText,
} from '../../../history/wording.js';
import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import { reportAddress } from '../addresses.js';
import { controlChart } from '../charts.js';
import { Chart, Numbers, Table, Tile } from './parts.js';

const MAX_SIGNALS = 10;

const deviationText = ({ count, deviation }: TrendLot): string => (count > 1 ? numberText(deviation, [], 3) : '—');

function Tiles({ series }: { series: Series }): VNode {
  const { unit, baseline, ppk, cpk } = series;
  const index = (name: string, estimate: IndexEstimate | undefined, spread: string | undefined): VNode => {
    const { value, interval } = indexText(estimate);
    const certainty = interval ? `95 %: ${interval}` : t('needs a limit and some spread');
    return <Tile name={name} value={value} details={[certainty, spread]} />;
  };
  const sigmaText = (sigma: number): string => amountText(Number(sigma.toPrecision(3)), unit);
  const { deviation, withinSigma } = baseline;
  const drift = driftText(series);
  return (
    <dl class="tiles">
      <Tile
        name={t('Mean')}
        value={meanText(baseline.mean, series) + unitSuffix(unit)}
        details={[baselineText(series)]}
      />
      {index('Ppk', ppk, deviation ? t('overall σ {sigma}', { sigma: sigmaText(deviation) }) : undefined)}
      {index('Cpk', cpk, withinSigma ? t('short-term σ {sigma}', { sigma: sigmaText(withinSigma) }) : undefined)}
      <Tile
        name={t('Drift')}
        value={drift.value}
        details={drift.details}
        tone={series.drift?.direction && 'incomplete'}
      />
    </dl>
  );
}

/** Those of the three control charts for which there are enough lots. */
function figuresOf(series: Series): VNode[] {
  const { lots, baseline, limits } = series;
  const charts = [
    {
      key: 'xbar',
      title: t('Mean of each lot (X-bar chart)'),
      caption: t(
        'The limits come from the spread within lots, so a signal says that this lot differs from the others.',
      ),
    },
    { key: 's', title: t('Spread within each lot (S chart)'), caption: t('The standard deviation of each sample.') },
    {
      key: 'individual',
      title: t('From lot to lot (individuals chart)'),
      caption: t(
        'The limits come from the steps between lots, so a signal says that the change is more than is usual for this supplier.',
      ),
    },
  ] as const;
  return charts
    .filter(({ key }) => lots.some((lot) => lot[key]))
    .map(({ key, title, caption }) => {
      const plotted = lots.map((lot) => {
        const value = key === 's' ? `s ${deviationText(lot)}` : t('mean {mean}', { mean: meanText(lot.mean, series) });
        const tip = `${lot.lot}, ${lot.date}: ${value}, n ${lot.count}`;
        return { label: lot.lot, href: reportAddress(lot.folder), point: lot[key], tip };
      });
      const label = `${titleText(series.title)}: ${title}`;
      return (
        <figure>
          <h3>{title}</h3>
          <Chart svg={controlChart(plotted, label, baseline.lots, key === 's' ? {} : limits)} />
          <figcaption class="quiet">{caption}</figcaption>
        </figure>
      );
    });
}

/** The newest first. */
function Lots({ lots, series }: { lots: readonly TrendLot[]; series: Series }): VNode {
  return (
    <Table columns={[t('Date'), t('Lot'), ['n'], [t('Mean')], ['s'], [t('Failed')], t('Control chart signals')]}>
      {lots.toReversed().map((lot) => (
        <tr>
          <td class="keep">{lot.date}</td>
          <th class="keep">
            <a href={reportAddress(lot.folder)}>{lot.lot}</a>
          </th>
          <Numbers values={[lot.count, meanText(lot.mean, series), deviationText(lot), lot.failed]} />
          <td>{signalsOf(lot).join('; ')}</td>
        </tr>
      ))}
    </Table>
  );
}

function Signals({ series }: { series: Series }): VNode {
  const signalling = series.lots.filter((lot) => signalsOf(lot).length > 0);
  const count = signalling.length;
  return (
    <>
      <h3>{t('Control chart signals')}</h3>
      <p class="quiet">
        {t('Lots that broke a Western Electric rule: {count} of {lots}.', { count, lots: series.lots.length })}{' '}
        {count > MAX_SIGNALS && t('These are the newest {count}.', { count: MAX_SIGNALS })}{' '}
        {count > 0 && t('Cpk presumes a stable process, so trust Ppk while there are signals.')}
      </p>
      {count > 0 && (
        <>
          <p class="quiet">{rulesKey()}</p>
          <Lots lots={signalling.slice(-MAX_SIGNALS)} series={series} />
        </>
      )}
    </>
  );
}

/** One check of one supplier's panel, from lot to lot. */
export function TrendSeries({ series }: { series: Series }): VNode {
  const figures = figuresOf(series);
  return (
    <section class="card stack">
      <div>
        <h2>
          {titleText(series.title)}: {supplierText(series.supplier)}
        </h2>
        <p class="quiet">
          {series.panel} · {t('limit: {limit}', { limit: toleranceText(series) })}
        </p>
      </div>
      <Tiles series={series} />
      {figures}
      {figures.length > 0 ? (
        <Signals series={series} />
      ) : (
        <p class="quiet">{t('There are too few lots, or too little spread, for a control chart.')}</p>
      )}
      <details>
        <summary>{t('Every lot')}</summary>
        <Lots lots={series.lots} series={series} />
      </details>
    </section>
  );
}
