import { readlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { coded } from '../../base/reason.js';
import { InstrumentError } from '../instrument-error.js';
import { withAddon } from './addon.js';

export interface UsbProduct {
  name: string;
  vendorId: number;
  productId: number;
  /** Which of several HID interfaces to prefer. */
  interface?: number;
}

export interface ConnectedDevice<Product> {
  product: Product;
  path: string;
  usbSerial?: string;
  /** The socket, as Linux numbers it: "1-2.3". */
  usbPort?: string;
}

/** Selects one device among several of the same kind. */
export type DeviceChoice = Partial<Pick<ConnectedDevice<never>, 'path' | 'usbSerial' | 'usbPort'>>;

const CHOICE_WORDS = { path: 'path', usbSerial: 'USB serial', usbPort: 'USB port' } as const;
const CHOICE_KEYS = ['path', 'usbSerial', 'usbPort'] as const;

/** Asks the operating system only: no device is opened. */
export async function pluggedIn<Product extends UsbProduct>(
  products: readonly Product[],
): Promise<ConnectedDevice<Product>[]> {
  const devices = await withAddon((addon) => addon.devicesAsync());
  return products.flatMap((product) => {
    const alike = devices.filter((one) => one.vendorId === product.vendorId && one.productId === product.productId);
    const preferred = alike.filter((one) => one.interface === product.interface);
    // A device is listed once for each of its usages, under one path.
    const byPath = new Map((preferred.length > 0 ? preferred : alike).map((one) => [one.path, one]));
    return [...byPath].flatMap(([path, { serialNumber }]) =>
      path ? [{ product, path, usbSerial: serialNumber?.trim() || undefined, usbPort: usbPortOf(path) }] : [],
    );
  });
}

function usbPortOf(path: string): string | undefined {
  try {
    return /\/(\d+-[\d.]+):\d+\.\d+\//.exec(readlinkSync(`/sys/class/hidraw/${basename(path)}`))?.[1];
  } catch {
    return undefined;
  }
}

function isChosen(device: DeviceChoice, choice: DeviceChoice): boolean {
  return CHOICE_KEYS.every((key) => choice[key] === undefined || choice[key] === device[key]);
}

function describeDevice(device: DeviceChoice): string {
  return CHOICE_KEYS.flatMap((key) => (device[key] ? `${CHOICE_WORDS[key]} ${device[key]}` : [])).join(', ');
}

/** The one device that fits. It never guesses between two. */
export async function findDevice<Product extends UsbProduct>(
  products: readonly Product[],
  choice: DeviceChoice,
): Promise<ConnectedDevice<Product>> {
  const all = await pluggedIn(products);
  const fitting = all.filter((device) => isChosen(device, choice));
  if (fitting.length === 1) return fitting[0]!;
  if (all.length === 0)
    throw new InstrumentError(coded('usb-not-found', {}, 'not found on USB; it is unplugged. Plug it in.'));
  const present = (fitting.length > 0 ? fitting : all).map(describeDevice).join('; ');
  throw new InstrumentError(
    fitting.length === 0
      ? coded(
          'usb-other-device',
          { wanted: describeDevice(choice), present },
          `not found with ${describeDevice(choice)}. Plug it in, or name one that is here: ${present}.`,
        )
      : coded(
          'usb-several-devices',
          { count: fitting.length, present },
          `${fitting.length} are plugged in (${present}). Unplug the others, or give usb_serial or usb_port in the bench file.`,
        ),
  );
}
