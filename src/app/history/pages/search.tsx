import type { VNode } from 'preact';
import { LOT_VERDICTS } from '../../../judge/unit-verdict.js';
import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { statusText } from '../../components/status.js';

/** What the archive holds, to choose from. */
export interface Choices {
  suppliers?: readonly string[];
  panels?: readonly string[];
  checks?: readonly { id: string; title: string }[];
}

interface SearchProps extends Choices {
  page: string;
  fields: readonly string[];
  typed: Record<string, string | undefined>;
}

function Names({ id, names = [] }: { id: string; names?: readonly string[] }): VNode {
  return (
    <datalist id={id}>
      {names.map((name) => (
        <option value={name} />
      ))}
    </datalist>
  );
}

export function Search({ page, fields, typed, suppliers, panels, checks = [] }: SearchProps): VNode {
  const text = (name: string, label: string, more: { placeholder?: string; list?: string } = {}): VNode | false =>
    fields.includes(name) && (
      <Field label={label}>
        <input name={name} value={typed[name]} placeholder={more.placeholder} list={more.list} />
      </Field>
    );
  return (
    <form class={`card search for-${page}`} action={page} role="search">
      {fields.includes('check') && (
        <Field label={t('Check')}>
          <select name="check">
            <option value="">{t('Choose…')}</option>
            {checks.map(({ id, title }) => (
              <option value={id} selected={id === typed.check}>
                {id}: {titleText(title)}
              </option>
            ))}
            {checks.length === 0 && typed.check && <option selected>{typed.check}</option>}
          </select>
        </Field>
      )}
      {text('serial', t('Serial'))}
      {text('lot', t('Lot'), { placeholder: t('* is any text') })}
      {text('supplier', t('Supplier'), { list: 'suppliers' })}
      {text('panel', t('Panel'), { list: 'panels' })}
      {text('from', t('From date'), { placeholder: t('yyyy-mm-dd') })}
      {text('to', t('To date'), { placeholder: t('yyyy-mm-dd') })}
      {fields.includes('verdict') && (
        <Field label={t('Verdict')}>
          <select name="verdict">
            <option value="">{t('any')}</option>
            {LOT_VERDICTS.map((verdict) => (
              <option value={verdict} selected={verdict === typed.verdict}>
                {statusText(verdict)}
              </option>
            ))}
          </select>
        </Field>
      )}
      {text('baseline', t('Baseline lots'), { placeholder: t('all') })}
      {fields.includes('simulated') && (
        <label class="tick">
          <input name="simulated" type="checkbox" value="1" checked={Boolean(typed.simulated)} /> {t('Simulated')}
        </label>
      )}
      <button class="primary">{t('Show')}</button>
      <Names id="suppliers" names={suppliers} />
      <Names id="panels" names={panels} />
    </form>
  );
}
