import type { VNode } from 'preact';
import { Field } from '../../../components/field.js';

interface ReasonFieldProps {
  label: string;
  hint: string;
  /** Only suggestions: what is left in the field is stored as the operator's own words. */
  usual: string[];
  /** It has the focus when its dialog opens. */
  isFirst?: boolean;
}

export function ReasonField({ label, hint, usual, isFirst }: ReasonFieldProps): VNode {
  return (
    <Field label={label} hint={hint}>
      <input name="reason" list="reasons" maxlength={300} autofocus={isFirst} />
      <datalist id="reasons">
        {usual.map((value) => (
          <option value={value} />
        ))}
      </datalist>
    </Field>
  );
}
