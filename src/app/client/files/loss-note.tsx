import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { Note } from '../../components/status.js';
import type { Loss } from '../../files/lot/losses.js';

const MAX_SERIALS = 20;
const MAX_FAILURES = 8;

export const isLoss = ({ serials, failures }: Loss): boolean => serials.length + failures.length > 0;

/** What would leave the lot with a file. */
export function LossNote({ loss }: { loss?: Loss }): VNode | null {
  if (!loss || !isLoss(loss)) return null;
  const { serials, failures } = loss;
  const named = serials.slice(0, MAX_SERIALS).join(', ') + (serials.length > MAX_SERIALS ? '…' : '');
  return (
    <Note status="incomplete">
      {serials.length > 0 && (
        <p>
          {plural(
            serials.length,
            'The readings of {serials} leave the lot.',
            'The readings of {count} units leave the lot: {serials}',
            { serials: named },
          )}
        </p>
      )}
      {failures.length > 0 && (
        <>
          <p>
            <strong>
              {plural(
                failures.length,
                'This failure will no longer count:',
                'These {count} failures will no longer count:',
              )}
            </strong>
          </p>
          <ul>
            {failures.slice(0, MAX_FAILURES).map(({ serial, title, value }) => (
              <li>{`${serial} · ${title} · ${value}`}</li>
            ))}
            {failures.length > MAX_FAILURES && <li>…</li>}
          </ul>
        </>
      )}
    </Note>
  );
}

/** It is drawn only where a failure would leave. */
export function LossReason({ loss }: { loss?: Loss }): VNode | null {
  return loss?.failures.length ? (
    <Field label={t('Reason')} hint={t('The report gives the failures and your reason.')}>
      <input name="reason" required />
    </Field>
  ) : null;
}
