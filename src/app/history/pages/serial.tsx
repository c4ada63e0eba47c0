import type { VNode } from 'preact';
import { numberText } from '../../../base/number-text.js';
import { unitSuffix } from '../../../base/units-of-measure.js';
import type { SerialInspection } from '../../../history/find.js';
import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import { Badge, Sign } from '../../components/status.js';
import { reportAddress, type LinkTo } from '../addresses.js';
import { LotLink, Table } from './parts.js';

interface SerialProps {
  serial?: string;
  inspections: readonly SerialInspection[];
  linkTo: LinkTo;
}

const MAX_COMPARED = 8;

function Inspection({ inspection, number }: { inspection: SerialInspection; number: number }): VNode {
  const { run, verdict, retested, page, checks } = inspection;
  const open = checks.filter(({ status }) => status === 'incomplete').length;
  return (
    <tr class={run.replacedBy && 'replaced'}>
      <td>{number}</td>
      <td class="keep">
        <a href={reportAddress(run.folder, page)}>{run.date}</a>
      </td>
      <td>
        <Badge status={verdict} />
        {retested && <small>{t('retested')}</small>}
      </td>
      <th>
        <LotLink run={run} />
        <small>{[run.panel, run.supplier].filter(Boolean).join(', ')}</small>
      </th>
      <td>
        <Badge status={run.verdict} />
      </td>
      <td class="reason">
        {checks.map(
          ({ title, status, reason }) =>
            status === 'fail' && (
              <p>
                <b>{titleText(title)}</b> {reason}
              </p>
            ),
        )}
        {open > 0 && <p class="quiet">{t('Checks not proved: {count}', { count: open })}</p>}
      </td>
    </tr>
  );
}

function Reading({ check: { value, unit, status } }: { check: SerialInspection['checks'][number] }): VNode {
  const words = { yes: t('yes'), no: t('no') };
  return (
    <td class={`keep reading ${status}`}>
      <Sign status={status} />{' '}
      {typeof value === 'number' ? numberText(value, [], 7) + unitSuffix(unit) : value ? words[value] : '—'}
    </td>
  );
}

function Readings({ inspections }: Pick<SerialProps, 'inspections'>): VNode {
  const compared = inspections.slice(-MAX_COMPARED);
  const first = inspections.length - compared.length + 1;
  const titles = new Map(compared.flatMap(({ checks }) => checks.map(({ id, title }) => [id, title] as const)));
  const columns = compared.map(({ run: { date } }, n) => t('No. {number}, {date}', { number: first + n, date }));
  return (
    <Table columns={[t('Check'), ...columns]}>
      {[...titles].map(([id, title]) => (
        <tr>
          <th class="plain">
            {titleText(title)} <code>{id}</code>
          </th>
          {compared.map(({ checks }) => {
            const check = checks.find((one) => one.id === id);
            return check ? <Reading check={check} /> : <td />;
          })}
        </tr>
      ))}
    </Table>
  );
}

export function Serial({ serial, inspections, linkTo }: SerialProps): VNode {
  if (!serial) return <p class="nothing">{t('Type or scan a serial to see every time that it was inspected.')}</p>;
  if (inspections.length === 0) {
    return (
      <p class="nothing">
        {t('No run holds {serial}.', { serial })}{' '}
        <a href={linkTo('runs', { serial: `*${serial}*` })}>{t('Look for serials that contain it.')}</a>
      </p>
    );
  }
  return (
    <>
      <section class="card stack">
        <h2>{t('Every inspection of {serial}', { serial })}</h2>
        <Table columns={[t('No.'), t('Date'), t("Unit's verdict"), t('Lot'), t("Lot's verdict"), t('Findings')]}>
          {inspections.map((inspection, index) => (
            <Inspection inspection={inspection} number={index + 1} />
          ))}
        </Table>
      </section>
      <section class="card stack">
        <h2>{t('Readings')}</h2>
        <Readings inspections={inspections} />
      </section>
    </>
  );
}
