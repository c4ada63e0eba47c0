import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import type { UsbDevice } from '../../bench/view.js';
import { useTask } from '../shared/hooks.js';
import { ChoiceField } from '../shared/inputs.js';
import { request } from '../shared/requests.js';

type Choice = Partial<Record<UsbDevice['key'], string>>;

function nameOf({ usb_serial: serial, usb_port: port, path }: Choice): string {
  return [serial && t('USB serial {serial}', { serial }), port && t('USB socket {port}', { port }), path]
    .filter(Boolean)
    .join(', ');
}

/** Which of several meters of one kind. The computer is asked for them only when the user says so. */
export function UsbChoice({
  chosen,
  change,
}: {
  chosen: Choice & { driver: string };
  change: (choice: Choice) => void;
}): VNode {
  const [devices, setDevices] = useState<UsbDevice[]>();
  const { run, error } = useTask();
  const found = devices?.flatMap(({ driver, key, value }): Choice[] =>
    driver === chosen.driver ? [{ [key]: value }] : [],
  );
  const choices = new Map([{}, chosen, ...(found ?? [])].map((choice) => [nameOf(choice), choice]));
  const choose = (name: string): void => {
    const { usb_serial, usb_port, path } = choices.get(name)!;
    change({ usb_serial, usb_port, path });
  };
  return (
    <div class="with-button">
      <ChoiceField
        label={t('USB device')}
        options={[...choices.keys()].map((name) => [name, name || t('The only one of its kind')])}
        value={nameOf(chosen)}
        onValue={choose}
      />
      <button type="button" onClick={() => run(() => request<UsbDevice[]>('/api/bench/usb').then(setDevices))}>
        {t('Look on USB')}
      </button>
      <small role="status">{error ?? (found && t('Plugged in: {count}', { count: found.length }))}</small>
    </div>
  );
}
