import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import type { WrittenPanel } from '../../../../test-plan/schema/profile.js';
import type { EditorProps } from './editor-props.js';
import { TextField } from './inputs.js';

// Every panel is normally white or normally black, so it is asked for though the import did not find it.
const MODE = 'Display mode';

function factTitle(name: string): string {
  const titles: Record<string, string> = {
    [MODE]: t('Normally white or black'),
    Diagonal: t('Diagonal'),
    'Pixel pitch': t('Pixel pitch'),
    'Pixel format': t('Pixel format'),
    Colours: t('Colours'),
    Surface: t('Surface'),
    Hardware: t('Hardware version'),
  };
  return Object.hasOwn(titles, name) ? titles[name]! : name;
}

export function PanelEditor({ value, onChange }: EditorProps<WrittenPanel & { name: string }>): VNode {
  const { pixels, active_area: area, facts } = value;
  const text = (key: 'name' | 'maker' | 'model' | 'interface', label: string): VNode => (
    <TextField
      label={label}
      value={value[key]}
      isRequired={key !== 'interface'}
      onInput={(one) => onChange({ ...value, [key]: one })}
    />
  );
  return (
    <>
      <div class="columns three">
        {text('name', t('Name in reports'))}
        {text('maker', t('Maker'))}
        {text('model', t('Panel model'))}
      </div>
      <div class="columns four">
        <TextField
          label={t('Pixels across')}
          value={pixels?.h}
          isRequired
          onInput={(h) => onChange({ ...value, pixels: { ...pixels, h } })}
        />
        <TextField
          label={t('Pixels down')}
          value={pixels?.v}
          isRequired
          onInput={(v) => onChange({ ...value, pixels: { ...pixels, v } })}
        />
        <TextField
          label={t('Active width, mm')}
          value={area?.width}
          isRequired
          onInput={(width) => onChange({ ...value, active_area: { ...area, width } })}
        />
        <TextField
          label={t('Active height, mm')}
          value={area?.height}
          isRequired
          onInput={(height) => onChange({ ...value, active_area: { ...area, height } })}
        />
      </div>
      <div class="columns three">
        {text('interface', t('Interface'))}
        {Object.entries({ [MODE]: '', ...facts }).map(([name, fact]) => (
          <TextField
            key={name}
            label={factTitle(name)}
            value={fact}
            onInput={(one) => onChange({ ...value, facts: { ...facts, [name]: one } })}
          />
        ))}
      </div>
    </>
  );
}
