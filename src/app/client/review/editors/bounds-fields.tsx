import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import type { WrittenBounds } from '../../../../test-plan/schema/limit.js';
import type { InForm } from './editor-props.js';
import { TextField } from './inputs.js';

interface Props<Bounds> {
  value: Bounds;
  onChange: (value: Bounds) => void;
  isFirst?: boolean;
}

/** Minimum, typical, maximum and tolerance. A bound that excludes its own figure is shown and typed as "> 0" or "< 80". */
export function BoundsFields<Bounds extends InForm<WrittenBounds>>({ value, onChange, isFirst }: Props<Bounds>): VNode {
  const { min, above, typ, max, below, tolerance } = value;
  return (
    <>
      <TextField
        label={t('Min')}
        isFirst={isFirst}
        value={above === undefined ? min : `> ${above}`}
        onInput={(text) => onChange({ ...value, min: text, above: undefined })}
      />
      <TextField label={t('Typ')} value={typ} onInput={(text) => onChange({ ...value, typ: text })} />
      <TextField
        label={t('Max')}
        value={below === undefined ? max : `< ${below}`}
        onInput={(text) => onChange({ ...value, max: text, below: undefined })}
      />
      <TextField label={t('Typ ±')} value={tolerance} onInput={(text) => onChange({ ...value, tolerance: text })} />
    </>
  );
}

/** A formula needs a wider field than a figure. */
export function boundsClass({ min, above, typ, max, below }: InForm<WrittenBounds>): string {
  return [min, above, typ, max, below].some((one) => String(one ?? '').length > 11) ? 'bounds wide' : 'bounds';
}
