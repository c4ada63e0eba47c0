import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Badge, Note, Sign } from '../../components/status.js';
import type { ResultView, UnitView } from '../../lot/views/units.js';
import { useLoaded } from '../shared/hooks.js';
import { lotApi } from './addresses.js';
import { useLot } from './lot-context.js';
import { Remedies } from './remedies.js';

function ResultRow({ status, title, reason, value, limit, where, isWaived }: ResultView): VNode {
  return (
    <tr>
      <td>
        <Sign status={status} />
      </td>
      <th scope="row">
        {title} {isWaived && <span class="badge info">{t('Waived')}</span>}
        {reason && <small>{reason.text}</small>}
        {reason && <Remedies remedies={reason.remedies.filter(({ kind }) => kind !== 'files')} />}
      </th>
      <td class={`numeric value ${status === 'fail' ? 'fail' : ''}`}>{value}</td>
      <td>{limit}</td>
      <td class="quiet">{where}</td>
    </tr>
  );
}

/** Every result of one unit. */
export function UnitDialog({ serial, onClose }: { serial: string; onClose: () => void }): VNode {
  const { folder, tag, open, fault } = useLot();
  const { value: unit, error } = useLoaded<UnitView>(lotApi(folder, 'unit', { serial, tag }));
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  return (
    <dialog ref={dialog} class="unit" aria-label={serial} onClose={onClose}>
      <div class="stack">
        <div class="title-row">
          <h2 class="serial">{serial}</h2>
          {unit && <Badge status={unit.verdict} />}
          <div class="buttons">
            <button onClick={() => open({ kind: 'set-aside', name: serial })}>{t('Set aside…')}</button>
            <button autofocus onClick={() => dialog.current!.close()}>
              {t('Close')}
            </button>
          </div>
        </div>
        <Note status="fail">{error ?? fault}</Note>
        {unit && (
          <div class="scroll" tabIndex={0} role="group" aria-label={t('Checks')}>
            <table>
              <thead>
                <tr>
                  <td />
                  <th>{t('Check')}</th>
                  <th class="numeric">{t('Value')}</th>
                  <th>{t('Limit')}</th>
                  <th>{t('Source')}</th>
                </tr>
              </thead>
              <tbody>
                {unit.results.map((result) => (
                  <ResultRow key={result.id} {...result} />
                ))}
              </tbody>
            </table>
          </div>
        )}
      </div>
    </dialog>
  );
}
