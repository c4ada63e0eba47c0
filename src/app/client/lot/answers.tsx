import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { SheetsView } from '../../lot/views/sheets.js';
import { AmendButton } from './amend-button.js';
import { useLot } from './lot-context.js';

/** The answers that the lot's sheets are read with. `file` is the sheet that is shown. */
export function Answers({ answers, file: shown }: Pick<SheetsView, 'answers'> & { file: string }): VNode | null {
  const { open } = useLot();
  if (answers.length === 0) return null;
  return (
    <section class="stack">
      <h2>{t('Your answers')}</h2>
      <ul class="notices">
        {answers.map(({ name, target, unit, meaning, file }) => (
          <li key={`${file} ${name}`}>
            <p>
              <b>{name}</b> → {meaning} <span class="badge">{file ? t('For this supplier') : t('For this lot')}</span>
            </p>
            <span class="buttons remedies">
              <button class="small" onClick={() => open({ kind: 'column', file: file ?? shown, name, target, unit })}>
                {t('Change…')}
              </button>
              <AmendButton amendment={{ do: 'forget-answer', name, file }} text={t('Forget')} />
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}
