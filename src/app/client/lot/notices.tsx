import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { NoticeView } from '../../lot/views/notices.js';
import { AmendButton } from './amend-button.js';
import { useLot } from './lot-context.js';
import { Remedies } from './remedies.js';

export function NoticeList({ notices }: { notices: readonly NoticeView[] }): VNode {
  return (
    <ul class="notices">
      {notices.map(({ where, text, remedies }) => (
        <li key={where + text}>
          <p>
            {where && <small>{where}</small>}
            {text}
          </p>
          <Remedies remedies={remedies} />
        </li>
      ))}
    </ul>
  );
}

/** What the lab has set aside or confirmed, each with its undoing. */
function Decisions(): VNode | null {
  const { setAside, sheetOptions } = useLot().view;
  const { serials = [] } = sheetOptions;
  if (setAside.length + serials.length === 0) return null;
  return (
    <section class="stack">
      <h2>{t('Decided by the lab')}</h2>
      <ul class="notices">
        {setAside.map(({ name, reason }) => (
          <li key={name}>
            <p>{t('{name} is set aside: {reason}', { name, reason })}</p>
            <AmendButton amendment={{ do: 'take-back', name }} text={t('Undo')} />
          </li>
        ))}
        {serials.map((serial) => (
          <li key={serial}>
            <p>{t('{serial} is a serial.', { serial })}</p>
            <AmendButton amendment={{ do: 'unconfirm-serial', serial }} text={t('Undo')} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Notices(): VNode {
  const { notices, unshownNotices } = useLot().view;
  const groups: [NoticeView['outcome'], string][] = [
    ['stops-accept', t('To settle before the lot can be accepted')],
    [undefined, t('To note')],
    ['set-aside', t('Not judged, as the lab has said')],
    ['no-evidence', t('Not judged, and no evidence')],
  ];
  return (
    <>
      <Decisions />
      {groups.map(([outcome, title]) => {
        const own = notices.filter((notice) => notice.outcome === outcome);
        return (
          own.length > 0 && (
            <section class="stack">
              <h2>{title}</h2>
              <NoticeList notices={own} />
            </section>
          )
        );
      })}
      {unshownNotices > 0 && <p class="quiet">{t('and {count} more', { count: unshownNotices })}</p>}
      {notices.length === 0 && <p class="empty">{t('There are no notices.')}</p>}
    </>
  );
}
