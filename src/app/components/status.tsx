import type { ComponentChildren, VNode } from 'preact';
import { t } from '../../language/translate.js';

export type Status = 'pass' | 'fail' | 'incomplete' | 'info' | 'accept' | 'reject';

const SIGNS: Record<Status, string> = { pass: '✓', accept: '✓', fail: '✕', reject: '✕', incomplete: '!', info: '·' };

export function statusText(status: Status): string {
  return {
    pass: t('pass'),
    fail: t('fail'),
    incomplete: t('incomplete'),
    info: t('info'),
    accept: t('accept'),
    reject: t('reject'),
  }[status];
}

/** A symbol, so that no status is shown by colour alone. */
export function Sign({ status }: { status: Status }): VNode {
  return (
    <span class={`sign ${status}`} role="img" aria-label={statusText(status)}>
      {SIGNS[status]}
    </span>
  );
}

export function Badge({ status }: { status: Status }): VNode {
  return (
    <span class={`badge ${status}`}>
      <span aria-hidden="true">{SIGNS[status]}</span> {statusText(status)}
    </span>
  );
}

export function SimulatedBadge(): VNode {
  return <span class="badge simulated">{t('SIMULATED')}</span>;
}

/** A message in a coloured box. It is not drawn while it is empty. */
export function Note({ status, children }: { status: Status; children: ComponentChildren }): VNode | null {
  return children ? (
    <div class={`note ${status}`} role={status === 'fail' ? 'alert' : 'status'}>
      {children}
    </div>
  ) : null;
}
