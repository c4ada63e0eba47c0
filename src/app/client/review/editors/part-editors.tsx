import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import type { WrittenProfile } from '../../../../test-plan/schema/profile.js';
import { ChoiceField } from '../../shared/inputs.js';
import type { EditorProps } from './editor-props.js';
import { Basis, TextField } from './inputs.js';
import { withRow } from './rows.js';

type Part<Key extends keyof WrittenProfile> = NonNullable<WrittenProfile[Key]>;

export function MethodsEditor({ item, value, onChange }: EditorProps<Part<'methods'>>): VNode {
  const { response, inrush } = value;
  return (
    <>
      <ChoiceField
        label={t('The response time that the datasheet calls “rise”')}
        value={response?.rise ?? ''}
        options={[
          ['white-to-black', t('White to black, as is usual on a normally white panel')],
          ['black-to-white', t('Black to white, as is usual on a normally black panel')],
          ['', t('Not stated, so a capture of it cannot be judged')],
        ]}
        onValue={(rise) =>
          onChange({ ...value, response: rise ? { ...response, rise: rise as 'white-to-black' } : undefined })
        }
      />
      <TextField
        label={t("The supply's rise time in the inrush test, ms")}
        hint={t('Leave it empty if the datasheet gives none.')}
        value={inrush?.ramp_ms}
        onInput={(text) => onChange({ ...value, inrush: text.trim() ? { ...inrush, ramp_ms: text } : undefined })}
      />
      {inrush && (
        <Basis
          legend={t('This rise time is')}
          value={inrush.confidence}
          saved={(item.value as Part<'methods'> | undefined)?.inrush?.confidence}
          onChange={(confidence) => onChange({ ...value, inrush: { ...inrush, confidence } })}
        />
      )}
    </>
  );
}

export function ReliabilityEditor({ value, onChange }: EditorProps<Part<'reliability'>[string]>): VNode {
  return (
    <TextField
      label={t('Conditions of the test')}
      hint={t('A stress test is answered yes or no.')}
      value={value.condition}
      isRequired
      onInput={(condition) => onChange({ ...value, condition })}
    />
  );
}

export function ConnectorEditor({ value, onChange }: EditorProps<Part<'connector'>>): VNode {
  const { pins = [] } = value;
  return (
    <>
      <div class="columns two">
        <TextField
          label={t('Connector')}
          value={value.type}
          isRequired
          onInput={(type) => onChange({ ...value, type })}
        />
        <TextField
          label={t('Mating connector')}
          value={value.mating}
          onInput={(mating) => onChange({ ...value, mating })}
        />
      </div>
      <div class="columns four pins">
        {pins.map((pin, n) => (
          <label class="point">
            <b>{n + 1}</b>
            <input
              required
              value={pin}
              onInput={({ currentTarget }) => onChange({ ...value, pins: withRow(pins, n, currentTarget.value) })}
            />
          </label>
        ))}
      </div>
      <small>{value.note ?? t('The pins serve only to compare panels. No verdict depends on them.')}</small>
    </>
  );
}

export function EdidEditor({ value, onChange }: EditorProps<Part<'edid'>>): VNode {
  const hex = (code: number | string): string =>
    typeof code === 'number' ? code.toString(16).toUpperCase().padStart(4, '0') : code.slice('0x'.length);
  const listed = (text: string): string[] => (text === '' ? [] : text.split(';'));
  const names = (key: 'names' | 'short_names', label: string): VNode => (
    <TextField
      label={label}
      value={value[key]?.join(';')}
      onInput={(text) => onChange({ ...value, [key]: listed(text) })}
    />
  );
  return (
    <>
      <div class="columns two">
        <TextField
          label={t("Maker's code")}
          value={value.manufacturer}
          isRequired
          onInput={(code) => onChange({ ...value, manufacturer: code.toUpperCase() })}
        />
        <TextField
          label={t('Product codes, in hex')}
          value={value.product_codes?.map(hex).join(';')}
          isRequired
          onInput={(text) => onChange({ ...value, product_codes: listed(text).map((code) => `0x${code.trim()}`) })}
        />
        {names('names', t('Model names in the EDID'))}
        {names('short_names', t('Shortened names'))}
      </div>
      <small>{value.note ?? t("A unit's EDID must name this model. Separate several entries with a semicolon.")}</small>
    </>
  );
}
