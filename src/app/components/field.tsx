import type { ComponentChildren, VNode } from 'preact';

interface FieldProps {
  label: string;
  hint?: string;
  /** One input or select. */
  children: ComponentChildren;
}

export function Field({ label, hint, children }: FieldProps): VNode {
  return (
    <div class="field">
      <label>
        <span>{label}</span>
        {children}
      </label>
      {hint && <small>{hint}</small>}
    </div>
  );
}
