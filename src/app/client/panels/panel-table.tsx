import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import type { ListedPanel, PanelStatus } from '../../panels/panel-list.js';

function Status({ status }: { status: PanelStatus }): VNode {
  switch (status.kind) {
    case 'shipped':
      return <span class="badge pass">{t('Ready')}</span>;
    case 'reviewed':
      return (
        <>
          <span class="badge pass">{t('Reviewed')}</span>{' '}
          <small>{[status.by, status.date].filter(Boolean).join(' · ')}</small>
        </>
      );
    case 'draft':
      return (
        <>
          <span class="badge incomplete">{t('Draft')}</span>{' '}
          {!!status.open && <small>{plural(status.open, '1 item to settle', '{count} items to settle')}</small>}
        </>
      );
    case 'unreadable':
      return (
        <>
          <span class="badge fail">{t('Cannot be read')}</span> <small>{status.problem}</small>
        </>
      );
  }
}

export function PanelTable({ title, panels }: { title: string; panels: ListedPanel[] }): VNode {
  const hasDatasheets = panels.some(({ datasheet }) => datasheet);
  const isShared = (name: string): boolean => panels.filter((one) => one.name === name).length > 1;
  return (
    <section class="card stack">
      <h2>{title}</h2>
      <table>
        <thead>
          <tr>
            <th>{t('Panel model')}</th>
            <th>{t('Maker')}</th>
            <th>{t('Pixels')}</th>
            {hasDatasheets && <th>{t('Datasheet')}</th>}
            <th>{t('Status')}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {panels.map(({ name, address, reference, maker, pixels, datasheet, status }) => (
            <tr key={reference}>
              <th scope="row">
                <a href={address}>{name}</a> {isShared(name) && <small>{reference}</small>}
              </th>
              <td>{maker}</td>
              <td>{pixels && `${pixels.h} × ${pixels.v}`}</td>
              {hasDatasheets && <td>{datasheet}</td>}
              <td>
                <Status status={status} />
              </td>
              <td class="numeric">
                {status.kind === 'draft' && (
                  <a class="button small" href={address}>
                    {t('Go on with the review')}
                  </a>
                )}
                {(status.kind === 'reviewed' || status.kind === 'shipped') && (
                  <a class="button small" href={`/new-lot?profile=${encodeURIComponent(reference)}`}>
                    {t('Start a lot')}
                  </a>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
