import { InputError } from '../../base/input-error.js';
import { USB_PRODUCTS } from '../../instruments/drivers.js';
import { pluggedIn, type ConnectedDevice, type UsbProduct } from '../../instruments/hid/devices.js';
import { InstrumentError } from '../../instruments/instrument-error.js';
import { columns } from '../columns.js';
import { printJson, printLines } from '../print.js';

/** Stops the command, with the fix, where USB cannot work on this machine. */
export function devicesOf<Product extends UsbProduct>(
  products: readonly Product[],
): Promise<ConnectedDevice<Product>[]> {
  return pluggedIn(products).catch((error: unknown) => {
    throw error instanceof InstrumentError ? new InputError({ message: error.message }) : error;
  });
}

export async function list({ json }: { json?: true }): Promise<void> {
  const meters = (await devicesOf(USB_PRODUCTS)).map(({ product: { driver, name }, ...where }) => ({
    driver,
    name,
    ...where,
  }));
  if (json) return printJson({ meters });
  if (meters.length === 0) return printLines(['No USB meter is plugged in. Serial ports are not searched.']);
  const rows = meters.map(({ driver, name, usbSerial = '-', usbPort = '-', path }) => [
    driver,
    name,
    usbSerial,
    usbPort,
    path,
  ]);
  printLines(columns([['driver', 'meter', 'usb_serial', 'usb_port', 'path'], ...rows], ''));
}
