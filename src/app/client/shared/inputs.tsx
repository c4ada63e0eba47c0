import type { InputHTMLAttributes, VNode } from 'preact';
import { useId } from 'preact/hooks';
import { Field } from '../../components/field.js';

type Attributes = Pick<InputHTMLAttributes, 'name' | 'required' | 'placeholder' | 'min' | 'max' | 'maxLength' | 'step'>;

interface InputProps<Value> extends Attributes {
  label: string;
  hint?: string;
  value: Value | undefined;
  onValue: (value: Value) => void;
}

export function TextField({
  label,
  hint,
  value = '',
  onValue,
  suggestions,
  ...rest
}: InputProps<string> & { suggestions?: readonly string[] }): VNode {
  const id = useId();
  return (
    <Field label={label} hint={hint}>
      <input
        maxLength={200}
        {...rest}
        list={suggestions && id}
        value={value}
        onInput={(event) => onValue(event.currentTarget.value)}
      />
      {suggestions && (
        <datalist id={id}>
          {suggestions.map((one) => (
            <option value={one} />
          ))}
        </datalist>
      )}
    </Field>
  );
}

/** A date that a file gives in other words stays as text. */
export function DateField({ label, hint, value = '', onValue, ...rest }: InputProps<string>): VNode {
  const isDay = /^(?:\d{4}-\d\d-\d\d)?$/.test(value);
  const typed = (event: { currentTarget: HTMLInputElement }): void => onValue(event.currentTarget.value);
  return (
    <Field label={label} hint={hint}>
      {isDay ? (
        <input type="date" max="9999-12-31" {...rest} value={value} onInput={typed} />
      ) : (
        <input {...rest} value={value} onInput={typed} />
      )}
    </Field>
  );
}

export function NumberField({ label, hint, value, onValue, ...rest }: InputProps<number | undefined>): VNode {
  const typed = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void =>
    onValue(input.value === '' ? undefined : input.valueAsNumber);
  return (
    <Field label={label} hint={hint}>
      <input type="number" min={0} {...rest} value={value ?? ''} onInput={typed} />
    </Field>
  );
}

interface ChoiceProps extends InputProps<string> {
  /** Each value, with its words. */
  options: readonly (readonly [string, string])[];
}

export function ChoiceField({ label, hint, value = '', onValue, options, name }: ChoiceProps): VNode {
  return (
    <Field label={label} hint={hint}>
      <select name={name} value={value} onChange={(event) => onValue(event.currentTarget.value)}>
        {options.map(([option, text]) => (
          <option value={option}>{text}</option>
        ))}
      </select>
    </Field>
  );
}

export function Tick({ label, value = false, onValue, name }: InputProps<boolean>): VNode {
  return (
    <label class="tick">
      <input type="checkbox" name={name} checked={value} onChange={(event) => onValue(event.currentTarget.checked)} />
      {label}
    </label>
  );
}
