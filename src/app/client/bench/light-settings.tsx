import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { LightForm } from '../../bench/form.js';
import { ChoiceField, NumberField, TextField } from '../shared/inputs.js';
import { UsbChoice } from './usb-choice.js';

interface LightSettingsProps {
  light: LightForm;
  change: (changes: Partial<LightForm>) => void;
  corrections: readonly string[];
}

function ColorHugSettings({ light, change }: LightSettingsProps): VNode {
  return (
    <>
      <UsbChoice chosen={light} change={change} />
      <ChoiceField
        label={t('Calibration matrix')}
        options={[
          ['lcd', 'LCD'],
          ['led', 'LED'],
          ['factory', t('Factory')],
        ]}
        value={light.matrix ?? 'lcd'}
        onValue={(matrix) => change({ matrix: matrix as LightForm['matrix'] })}
      />
    </>
  );
}

function SpotreadSettings({ light, change, corrections }: LightSettingsProps): VNode {
  const files = new Set([...corrections, light.correction ?? ''].filter(Boolean));
  return (
    <>
      <div class="two">
        <NumberField
          label={t('Instrument number (-c)')}
          min={1}
          value={light.instrument}
          onValue={(instrument) => change({ instrument })}
        />
        <TextField
          label={t('Display type (-y)')}
          maxLength={2}
          value={light.display_type}
          onValue={(type) => change({ display_type: type })}
        />
        <NumberField
          label={t('Longest wait (s)')}
          step="any"
          max={3600}
          placeholder="60"
          value={light.timeout_s}
          onValue={(seconds) => change({ timeout_s: seconds })}
        />
        <TextField
          label={t('Ports to leave alone')}
          placeholder="COM1, COM4"
          value={light.exclude_ports?.join(',')}
          onValue={(ports) => change({ exclude_ports: ports.split(/[,;，]/) })}
        />
      </div>
      <ChoiceField
        label={t('Correction file (-X)')}
        hint={t('The .ccmx and .ccss files beside the bench file.')}
        options={[['', t('None')], ...[...files].map((file) => [file, file] as const)]}
        value={light.correction}
        onValue={(correction) => change({ correction })}
      />
      <small>
        {t('The program is {program}. This page cannot choose another.', { program: light.path ?? 'spotread' })}
      </small>
    </>
  );
}

export function LightSettings(props: LightSettingsProps): VNode {
  const { driver } = props.light;
  return (
    <>
      {driver === 'colorhug2' && <ColorHugSettings {...props} />}
      {driver === 'spotread' && <SpotreadSettings {...props} />}
    </>
  );
}
