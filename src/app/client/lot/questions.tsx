import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import { termsPage } from './addresses.js';
import { AmendButton } from './amend-button.js';
import { useLot } from './lot-context.js';

const SHOWN_AT_ONCE = 3;

/** What only the lab can say of its forms. An answer may settle other questions, so a few are asked at a time. */
export function Questions({ isCurrent }: { isCurrent: boolean }): VNode | null {
  const { folder, view, open } = useLot();
  const { questions, supplier, remembersAnswers } = view;
  if (questions.length === 0) return null;
  return (
    <section class="card stack questions">
      <div class="title-row">
        <h2>{plural(questions.length, 'One question about your sheet', '{count} questions about your sheets')}</h2>
        {remembersAnswers ? (
          <small>{supplier && t('Answers are remembered for {supplier}.', { supplier })}</small>
        ) : (
          <small>
            <a href={termsPage(folder)}>{t('Name the supplier, to have answers remembered.')}</a>
          </small>
        )}
      </div>
      {questions.slice(0, SHOWN_AT_ONCE).map(({ text, detail, where, why, file, name, choices }) => (
        <fieldset key={where + text} disabled={!isCurrent}>
          <legend>
            <b>{text}</b> <small>{[detail, where].filter(Boolean).join(' · ')}</small>
          </legend>
          {why && <p class="quiet">{why}</p>}
          <div class="buttons">
            {choices.map(({ text: choice, columns }) => (
              <AmendButton amendment={{ do: 'answer', file, columns }} text={choice} />
            ))}
            {name !== undefined && (
              <button class="small" onClick={() => open({ kind: 'column', file, name })}>
                {t('Something else…')}
              </button>
            )}
          </div>
        </fieldset>
      ))}
    </section>
  );
}
