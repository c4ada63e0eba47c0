import type { ComponentChildren, VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import type { WrittenBounds, WrittenLimit } from '../../../../test-plan/schema/limit.js';
import { boundsClass, BoundsFields } from './bounds-fields.js';
import type { EditorProps, InForm } from './editor-props.js';
import { AddButton, DropButton, TextField } from './inputs.js';
import { withEntry, withRow } from './rows.js';

interface VariationProps<Bounds> {
  legend: string;
  value: Bounds;
  /** Undefined takes it out. */
  onChange: (value: Bounds | undefined) => void;
  children: ComponentChildren;
}

function Variation<Bounds extends InForm<WrittenBounds>>({
  legend,
  value,
  onChange,
  children,
}: VariationProps<Bounds>): VNode {
  return (
    <fieldset class="variation stack">
      <legend>{legend}</legend>
      {children}
      <div class={boundsClass(value)}>
        <BoundsFields value={value} onChange={onChange} />
        <DropButton onClick={() => onChange(undefined)} />
      </div>
    </fieldset>
  );
}

/** A limit's further statements, cases, patterns and advice. */
export function Variations({ value, onChange }: EditorProps<WrittenLimit>): VNode {
  const { also = [], cases = [], patterns = {}, advice, stated_at: supplies = {} } = value;
  return (
    <>
      {also.map((one, n) => {
        const set = (row?: typeof one): void => onChange({ ...value, also: withRow(also, n, row) });
        return (
          <Variation
            legend={t('The datasheet also states this. A value between the two is incomplete.')}
            value={one}
            onChange={set}
          >
            <TextField
              label={t('Section of the datasheet')}
              value={one.source}
              isRequired
              onInput={(source) => set({ ...one, source })}
            />
          </Variation>
        );
      })}
      {cases.map((one, n) => {
        const set = (row?: typeof one): void => onChange({ ...value, cases: withRow(cases, n, row) });
        return (
          <Variation legend={t('In this case, these bounds apply instead')} value={one} onChange={set}>
            <TextField
              label={t('When, such as pwm_frequency <= 300')}
              value={one.when}
              isRequired
              onInput={(when) => set({ ...one, when })}
            />
          </Variation>
        );
      })}
      {Object.entries(patterns).map(([name, one = {}], n) => {
        const set = (row?: typeof one, pattern = name): void =>
          onChange({ ...value, patterns: withEntry(patterns, n, row && [pattern, row]) });
        return (
          <Variation legend={t('On another pattern')} value={one} onChange={set}>
            <TextField
              label={t('Pattern')}
              list="patterns"
              value={name.replaceAll('_', ' ')}
              isRequired
              onInput={(text) => set(one, text.toLowerCase().replace(/[^a-z0-9]/g, '_'))}
            />
          </Variation>
        );
      })}
      {advice && (
        <Variation
          legend={t('Only recommended')}
          value={advice}
          onChange={(row) => onChange({ ...value, advice: row })}
        >
          <TextField
            label={t('Reason')}
            value={advice.for}
            isRequired
            onInput={(text) => onChange({ ...value, advice: { ...advice, for: text } })}
          />
        </Variation>
      )}
      {Object.entries(supplies).map(([supply, volts]) => (
        <TextField
          label={t('Stated at {supply}, in V', { supply: supply.toUpperCase() })}
          value={volts}
          onInput={(text) => onChange({ ...value, stated_at: { ...supplies, [supply]: text } })}
        />
      ))}
    </>
  );
}

export function AddVariations({ item, value, onChange }: EditorProps<WrittenLimit>): VNode {
  const { also = [], cases = [], patterns = {} } = value;
  return (
    <div class="buttons">
      <AddButton label={t('A second statement')} onClick={() => onChange({ ...value, also: [...also, {}] })} />
      <AddButton label={t('A special case')} onClick={() => onChange({ ...value, cases: [...cases, {}] })} />
      {item.kind === 'limits' && (
        <AddButton
          label={t('On another pattern')}
          onClick={() => onChange({ ...value, patterns: { ...patterns, '': {} } })}
        />
      )}
    </div>
  );
}
