import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import { Sign } from '../../components/status.js';
import { useLot } from './lot-context.js';
import { MoreUnits, SerialButton } from './serials.js';

/** Each failed check with its worst units, their values and the limit. */
export function Failures(): VNode | null {
  const { view, open } = useLot();
  if (view.failures.length === 0) return null;
  return (
    <section class="stack">
      <h2>
        <Sign status="fail" /> {t('Failed checks')}
      </h2>
      <table class="failures">
        <thead>
          <tr>
            <th>{t('Check')}</th>
            <th>{t('Serial')}</th>
            <th class="numeric">{t('Value')}</th>
            <th>{t('Limit')}</th>
            <td />
          </tr>
        </thead>
        {view.failures.map(({ id, title, count, isWaivable, worst }) => (
          <tbody key={id}>
            {worst.map(({ serial, value, limit, isWaived, reason }, index) => (
              <tr>
                {index === 0 && (
                  <th scope="rowgroup" rowSpan={worst.length}>
                    {title}
                    <small>{plural(count, '{count} unit', '{count} units')}</small>
                  </th>
                )}
                <td>
                  <SerialButton serial={serial} />{' '}
                  {index === worst.length - 1 && <MoreUnits count={count - worst.length} check={id} />}
                </td>
                <td class="numeric value fail" title={reason?.text}>
                  {value}
                </td>
                <td>
                  {/\d/.test(value) ? limit : (reason?.text ?? limit)}{' '}
                  {isWaived && <span class="badge info">{t('Waived')}</span>}
                </td>
                {index === 0 && (
                  <td class="numeric" rowSpan={worst.length}>
                    {isWaivable && (
                      <button class="small" onClick={() => open({ kind: 'waiver', check: id })}>
                        {t('Waive…')}
                      </button>
                    )}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </section>
  );
}
