import type { VNode } from 'preact';
import { percentText, supplierText } from '../../../history/wording.js';
import type { ParetoRow, Yield, YieldReport } from '../../../history/yield.js';
import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import type { LinkTo } from '../addresses.js';
import { monthsChart, paretoChart } from '../charts.js';
import { Chart, Numbers, Table, Tile } from './parts.js';

function Totals({ total }: { total: Yield }): VNode {
  const { firstPassYield, firstPass, judged, lots, accepted, rejected, incomplete } = total;
  return (
    <dl class="tiles">
      <Tile
        name={t('First-pass yield')}
        value={percentText(firstPassYield)}
        details={[t('{firstPass} of {judged} units passed with no retest', { firstPass, judged })]}
      />
      <Tile name={t('Lots')} value={lots} details={[t('{count} accepted', { count: accepted })]} />
      <Tile name={t('Lots rejected')} value={rejected} details={[t('at first inspection')]} />
      <Tile name={t('Incomplete units')} value={incomplete} details={[t('not counted in the yield')]} />
    </dl>
  );
}

function Pareto({ rows, linkTo }: { rows: readonly ParetoRow[]; linkTo: LinkTo }): VNode {
  if (rows.length === 0) return <p class="quiet">{t('No unit failed.')}</p>;
  return (
    <>
      <p class="quiet">
        {t('The bars count failures, and the line adds up their share. A unit that failed two checks counts in both.')}
      </p>
      <Chart svg={paretoChart(rows)} />
      <Table columns={[t('Check'), [t('Number of failures')], [t('Lots')], [t('Share')], [t('Cumulative')]]}>
        {rows.map(({ check, title, failures, lots, share, cumulative }) => (
          <tr>
            <th>
              <a href={linkTo('trend', { check })}>{titleText(title)}</a> <code>{check}</code>
            </th>
            <Numbers values={[failures, lots, percentText(share), percentText(cumulative)]} />
          </tr>
        ))}
      </Table>
    </>
  );
}

export function YieldPage({ report, linkTo }: { report: YieldReport; linkTo: LinkTo }): VNode {
  const { total, sources, months, pareto } = report;
  if (total.lots === 0) return <p class="nothing">{t('No lot matches.')}</p>;
  const counts = [t('Lots'), t('Accepted'), t('Rejected'), t('Units judged'), t('Incomplete'), t('First-pass yield')];
  return (
    <>
      <Totals total={total} />
      <section class="card stack">
        <h2>{t('By panel and supplier')}</h2>
        <Table columns={[t('Panel'), t('Supplier'), ...counts.map((name): [string] => [name])]}>
          {sources.map(({ panel, supplier, lots, accepted, rejected, judged, incomplete, firstPassYield }) => (
            <tr>
              <td>{panel}</td>
              <th>
                <a href={linkTo('runs', { supplier, panel })}>{supplierText(supplier)}</a>
              </th>
              <Numbers values={[lots, accepted, rejected, judged, incomplete, percentText(firstPassYield)]} />
            </tr>
          ))}
        </Table>
      </section>
      {months.length > 1 && (
        <section class="card stack">
          <h2>{t('First-pass yield by month')}</h2>
          <Chart svg={monthsChart(months)} />
        </section>
      )}
      <section class="card stack">
        <h2>{t('Failures by check')}</h2>
        <Pareto rows={pareto} linkTo={linkTo} />
      </section>
    </>
  );
}
