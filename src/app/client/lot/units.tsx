import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { plural, t } from '../../../language/translate.js';
import { Badge, Note, statusText } from '../../components/status.js';
import type { UnitsView } from '../../lot/views/units.js';
import { useLoaded } from '../shared/hooks.js';
import { lotApi } from './addresses.js';
import { useLot } from './lot-context.js';
import { Pager } from './pager.js';
import { SerialButton } from './serials.js';

const VERDICTS = ['fail', 'incomplete', 'pass'] as const;

export function Units({ check = '' }: { check?: string }): VNode {
  const { folder, tag, view, show } = useLot();
  const [filter, setFilter] = useState({ search: '', verdict: '', page: '0' });
  const { value, error } = useLoaded<UnitsView>(lotApi(folder, 'units', { ...filter, check, tag }));
  const narrow = (changes: Partial<typeof filter>): void => setFilter({ ...filter, page: '0', ...changes });
  const checks = [...view.failures, ...[...view.unproved, ...view.unmeasured].flatMap((group) => group.checks)];
  return (
    <>
      <div class="title-row">
        <input
          type="search"
          aria-label={t('Find a serial')}
          placeholder={t('Find a serial')}
          onInput={({ currentTarget }) => narrow({ search: currentTarget.value })}
        />
        <select aria-label={t('Verdict')} onChange={({ currentTarget }) => narrow({ verdict: currentTarget.value })}>
          <option value="">{t('All units')}</option>
          {VERDICTS.map((verdict) => (
            <option value={verdict}>{`${statusText(verdict)} (${view.counts[verdict]})`}</option>
          ))}
        </select>
        {check && (
          <button class="small" title={t('All units')} onClick={() => show('units')}>
            {checks.find(({ id }) => id === check)?.title} <span aria-hidden="true">✕</span>
          </button>
        )}
        <div>{value && <Pager {...value} onPage={(page) => narrow({ page: String(page) })} />}</div>
      </div>
      <Note status="fail">{error}</Note>
      {value?.count === 0 && <p class="empty">{t('No unit fits.')}</p>}
      {value && value.count > 0 && (
        <table class="units">
          <thead>
            <tr>
              <th>{t('Serial')}</th>
              <th>{t('Verdict')}</th>
              <th>{t('Findings')}</th>
            </tr>
          </thead>
          <tbody>
            {value.units.map(({ serial, verdict, failed, openCount }) => (
              <tr key={serial}>
                <th scope="row">
                  <SerialButton serial={serial} />
                </th>
                <td>
                  <Badge status={verdict} />
                </td>
                <td>
                  {failed.join(' · ')}{' '}
                  {openCount > 0 && (
                    <small>{plural(openCount, '{count} check is open', '{count} checks are open')}</small>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
