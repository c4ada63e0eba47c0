import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import type { Confidence } from '../../../../test-plan/schema/profile.js';
import { Field } from '../../../components/field.js';

interface TextFieldProps {
  label: string;
  value: string | number | undefined;
  onInput: (text: string) => void;
  hint?: string;
  /** The id of a list of suggestions. */
  list?: string;
  isRequired?: boolean;
  /** It gets the focus when its item opens. */
  isFirst?: boolean;
}

export function TextField({ label, value = '', onInput, hint, list, isRequired, isFirst }: TextFieldProps): VNode {
  return (
    <Field label={label} hint={hint}>
      <input
        value={value}
        list={list}
        required={isRequired}
        spellcheck={false}
        data-first={isFirst || undefined}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
    </Field>
  );
}

export function DropButton({ onClick }: { onClick: () => void }): VNode {
  return (
    <button
      type="button"
      class="small drop"
      aria-label={t('Take out this row')}
      title={t('Take out this row')}
      onClick={onClick}
    >
      ✕
    </button>
  );
}

export function AddButton({ label, onClick }: { label: string; onClick: () => void }): VNode {
  return (
    <button type="button" class="small add" onClick={onClick}>
      + {label}
    </button>
  );
}

interface BasisProps {
  legend: string;
  value?: Confidence;
  /** As it is saved. It stays on offer, whatever it is. */
  saved?: Confidence;
  onChange: (basis: Confidence) => void;
}

/** How sure something is that a datasheet defines in a drawing. */
export function Basis({ legend, value, saved, onChange }: BasisProps): VNode {
  const texts: Record<Confidence, string> = {
    stated: t('As the datasheet shows'),
    lab: t('Our own definition'),
    'inferred-weak': t('Not sure'),
    corroborated: t('As a related datasheet shows'),
    'inferred-strong': t('Inferred, very likely'),
    'inferred-fair': t('Inferred, likely'),
  };
  const offered = new Set<Confidence>(['stated', 'lab', saved ?? 'lab', 'inferred-weak']);
  return (
    <fieldset class="basis">
      <legend>{legend}</legend>
      {[...offered].map((basis) => (
        <label key={basis} class="tick">
          <input type="radio" name="basis" required checked={basis === value} onChange={() => onChange(basis)} />
          {texts[basis]}
        </label>
      ))}
    </fieldset>
  );
}
