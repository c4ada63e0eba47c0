import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { plural, t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { SheetsView, WorksheetView } from '../../lot/views/sheets.js';
import { useLoaded } from '../shared/hooks.js';
import { lotApi } from './addresses.js';
import { Answers } from './answers.js';
import { useLot } from './lot-context.js';
import { NoticeList } from './notices.js';
import { Pager } from './pager.js';
import { SheetGrid } from './sheet-grid.js';

function unitsText({ unitCount, serials, layout }: WorksheetView): string {
  const named = serials.join(', ') + (unitCount > serials.length ? ', …' : '');
  const units = plural(unitCount, '{count} unit: {serials}', '{count} units: {serials}', { serials: named });
  return unitCount > 0 ? [layout, units].filter(Boolean).join(' · ') : t('No reading is taken from here.');
}

/** Each worksheet of the lot, as it was read. */
export function Sheets(): VNode {
  const { folder, tag, open } = useLot();
  const [place, setPlace] = useState({ name: '', page: '0' });
  const { value, error, isLoading } = useLoaded<SheetsView>(lotApi(folder, 'sheets', { ...place, tag }));
  if (error) return <Note status="fail">{error}</Note>;
  if (!value) return <p class="empty working">{t('Loading…')}</p>;
  const { shown, names, answers } = value;
  if (!shown) return <p class="empty">{t('This lot has no sheet of readings that can be read.')}</p>;
  return (
    <div class="stack" aria-busy={isLoading}>
      <div class="title-row">
        <select
          aria-label={t('Worksheet')}
          value={shown.name}
          onChange={({ currentTarget }) => setPlace({ name: currentTarget.value, page: '0' })}
        >
          {names.map((name) => (
            <option>{name}</option>
          ))}
        </select>
        <Pager {...shown} onPage={(page) => setPlace({ name: shown.name, page: String(page) })} />
        <div class="buttons">
          <button class="small" onClick={() => open({ kind: 'reading-options' })}>
            {t('Decimal mark and encoding')}
          </button>
          <button class="small" onClick={() => open({ kind: 'set-aside', name: shown.name })}>
            {t('Set aside…')}
          </button>
        </div>
      </div>
      <p class="quiet">{unitsText(shown)}</p>
      <SheetGrid sheet={shown} />
      <p class="key quiet">
        <span class="reading">{t('Read')}</span>
        <span class="unreadable">{t('Cannot be read')}</span>
        <span class="unread">{t('Not read')}</span>
        {t('Click the meaning under a heading to change it.')}
        {shown.isCut && <b>{t('The worksheet is too large to show in full. All of it is judged.')}</b>}
      </p>
      <Answers answers={answers} file={shown.file} />
      {shown.notices.length > 0 && (
        <section class="stack">
          <h2>{t('Notices')}</h2>
          <NoticeList notices={shown.notices} />
        </section>
      )}
    </div>
  );
}
