import { resolve } from 'node:path';
import { InputError } from '../../base/input-error.js';
import { Refusal } from '../../base/refusal.js';
import { LIGHT_DRIVERS, METER_DRIVERS, USB_PRODUCTS } from '../../instruments/drivers.js';
import { pluggedIn } from '../../instruments/hid/devices.js';
import { InstrumentError } from '../../instruments/instrument-error.js';
import { messageOf } from '../error-text.js';
import { today } from '../station/today.js';
import type { Workspace } from '../workspace.js';
import type { BenchFile } from './bench-file.js';
import { correctionFiles } from './changed-bench.js';
import { formOf, type BenchForm } from './form.js';

type DriverNames = [driver: string, name: string][];

export interface BenchView {
  isSimulated: boolean;
  file: string;
  /** Left out if the file cannot be read. */
  form?: BenchForm;
  fault?: string;
  meters: DriverNames;
  lightMeters: DriverNames;
  corrections: string[];
  today: string;
}

/** A meter that is plugged in, with the one setting that tells it from others of its kind. */
export interface UsbDevice {
  driver: string;
  key: 'usb_serial' | 'usb_port' | 'path';
  value: string;
}

function contentsOf(file: BenchFile): Pick<BenchView, 'form' | 'fault'> {
  let form: BenchForm | undefined;
  try {
    form = formOf(file.settings());
    file.read();
    return { form };
  } catch (error) {
    if (error instanceof InputError) return { form, fault: messageOf(error) };
    throw error;
  }
}

export function benchView({ bench: { file }, isSimulated }: Workspace): BenchView {
  const namesOf = (drivers: Record<string, { name: string }>): DriverNames =>
    Object.entries(drivers).map(([driver, { name }]) => [driver, name]);
  return {
    isSimulated,
    file: resolve(file.path),
    ...(!isSimulated && contentsOf(file)),
    meters: namesOf(METER_DRIVERS),
    lightMeters: namesOf(LIGHT_DRIVERS),
    corrections: correctionFiles(file),
    today: today(),
  };
}

/** Asks the operating system for its list of USB meters. It opens no device, and looks at no serial port. */
export async function usbDevices(): Promise<UsbDevice[]> {
  const devices = await pluggedIn(USB_PRODUCTS).catch((error: unknown) => {
    throw error instanceof InstrumentError ? new Refusal(error.reason) : error;
  });
  return devices.map(({ product: { driver }, usbSerial, usbPort, path }): UsbDevice => {
    const isOwnSerial = devices.filter((other) => other.usbSerial === usbSerial).length === 1;
    if (usbSerial && isOwnSerial) return { driver, key: 'usb_serial', value: usbSerial };
    return usbPort ? { driver, key: 'usb_port', value: usbPort } : { driver, key: 'path', value: path };
  });
}
