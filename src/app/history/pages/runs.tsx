import type { VNode } from 'preact';
import type { FoundRun } from '../../../history/find.js';
import { plural, t } from '../../../language/translate.js';
import { Badge } from '../../components/status.js';
import type { LinkTo } from '../addresses.js';
import { LotLink, Numbers, Table } from './parts.js';

interface RunsProps {
  runs: readonly FoundRun[];
  /** From 1. */
  page: number;
  /** Set where the search names one unit. */
  serial?: string;
  linkTo: LinkTo;
}

const RUNS_IN_A_PAGE = 100;

export function Runs({ runs, page, serial, linkTo }: RunsProps): VNode {
  const first = (page - 1) * RUNS_IN_A_PAGE;
  const shown = runs.slice(first, first + RUNS_IN_A_PAGE);
  const names = [t('Date'), t('Lot'), t('Supplier'), t('Panel'), t('Verdict')];
  return (
    <>
      {shown.length === 0 ? (
        <p class="nothing">{t('No run matches. A name must match whole: write * for any text.')}</p>
      ) : (
        <section class="card stack">
          <p class="quiet">
            {plural(runs.length, '{count} run, the newest first.', '{count} runs, the newest first.')}{' '}
            {serial && <a href={linkTo('serial')}>{t('The whole history of {serial}', { serial })}</a>}
          </p>
          <Table columns={[...names, [t('Units')], [t('Failed')], [t('Incomplete')], t('Run')]}>
            {shown.map((run) => (
              <tr class={run.replacedBy && 'replaced'}>
                <td class="keep">{run.date}</td>
                <th>
                  <LotLink run={run} />
                </th>
                <td>{run.supplier}</td>
                <td>{run.panel}</td>
                <td>
                  <Badge status={run.verdict} />
                </td>
                <Numbers values={[run.units.all, run.units.fail, run.units.incomplete]} />
                <td class="keep">
                  <code>{run.run}</code>
                </td>
              </tr>
            ))}
          </Table>
        </section>
      )}
      <p class="pages">
        {page > 1 && (
          <a href={linkTo('runs', { page: String(page - 1) })} rel="prev">
            ‹ {t('Newer')}
          </a>
        )}
        {first + RUNS_IN_A_PAGE < runs.length && (
          <a href={linkTo('runs', { page: String(page + 1) })} rel="next">
            {t('Older')} ›
          </a>
        )}
      </p>
    </>
  );
}
