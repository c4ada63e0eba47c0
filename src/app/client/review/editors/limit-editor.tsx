import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { TO_CONFIRM } from '../../../../datasheet/profile/draft-marks.js';
import { t } from '../../../../language/translate.js';
import type { WrittenLimit } from '../../../../test-plan/schema/limit.js';
import { ChoiceField, Tick } from '../../shared/inputs.js';
import { boundsClass, BoundsFields } from './bounds-fields.js';
import type { EditorProps } from './editor-props.js';
import { TextField } from './inputs.js';
import { AddVariations, Variations } from './variations.js';

/** A limit in any of its shapes. What it has is always in view, and what it could have is under "More". */
export function LimitEditor(props: EditorProps<WrittenLimit> & { children?: ComponentChildren }): VNode {
  const { review, item, value, onChange, children } = props;
  const [isMore, setMore] = useState(false);
  // A field that is emptied stays until the item is left.
  const [had] = useState(value);
  const has = (key: keyof WrittenLimit): boolean => isMore || (had[key] ?? value[key]) !== undefined;
  const unit = value.unit ?? item.units[0]!;
  const units = [...new Set([...item.units, unit])];
  const unitText = (one: string): string => (one === '' ? '–' : one === 'frames' ? t('frames') : one);
  const isOwnNote = !value.note?.startsWith(TO_CONFIRM);
  return (
    <>
      {value.quote && !review.view.datasheet && <p class="quote">{value.quote}</p>}
      {value.expect ? (
        <ChoiceField
          label={t('The answer must be')}
          value={value.expect}
          options={[
            ['yes', t('yes')],
            ['no', t('no')],
          ]}
          onValue={(expect) => onChange({ ...value, expect: expect as 'yes' | 'no' })}
        />
      ) : (
        <div class={boundsClass(value)}>
          <BoundsFields value={value} onChange={onChange} isFirst />
          <ChoiceField
            label={t('Unit of measure')}
            value={unit}
            options={units.map((one) => [one, unitText(one)])}
            onValue={(one) => onChange({ ...value, unit: one })}
          />
        </div>
      )}
      {children}
      {item.formula && <p class="quiet">{t('Computed as {formula}', { formula: item.formula })}</p>}
      {item.kind === 'conditions' && item.value === undefined && (
        <p class="quiet">{t('Leave it empty if neither the datasheet nor your lab asks for one.')}</p>
      )}
      {(has('tbd') || has('provisional')) && (
        <div class="buttons">
          {has('tbd') && (
            <Tick
              label={t('TBD in the datasheet')}
              value={value.tbd}
              onValue={(isOn) => onChange({ ...value, tbd: isOn || undefined })}
            />
          )}
          {has('provisional') && (
            <Tick
              label={t('Provisional in the datasheet')}
              value={value.provisional}
              onValue={(isOn) => onChange({ ...value, provisional: isOn || undefined })}
            />
          )}
        </div>
      )}
      <datalist id="patterns">
        {review.view.patterns.map((pattern) => (
          <option value={pattern} />
        ))}
      </datalist>
      {item.kind === 'limits' && has('pattern') && (
        <TextField
          label={t('Stated on the pattern')}
          hint={
            item.usualPattern && !value.pattern ? t('If empty: {pattern}', { pattern: item.usualPattern }) : undefined
          }
          list="patterns"
          value={value.pattern}
          onInput={(pattern) => onChange({ ...value, pattern })}
        />
      )}
      <Variations {...props} />
      {isOwnNote && has('note') && (
        <TextField label={t('Note')} value={value.note} onInput={(note) => onChange({ ...value, note })} />
      )}
      {isMore && (
        <>
          <TextField
            label={t('Section of the datasheet')}
            value={value.source}
            onInput={(source) => onChange({ ...value, source })}
          />
          <AddVariations {...props} />
          <small>
            {t('Type > or < before a bound that its own figure fails. A bound can be a formula, such as 0.65 * pled.')}
          </small>
        </>
      )}
      {!isMore && (
        <p class="quiet cited">
          {value.source && t('Section {source}', { source: value.source })} {value.reason}
          <button type="button" class="small add" onClick={() => setMore(true)}>
            {t('More fields')}
          </button>
        </p>
      )}
    </>
  );
}
