import type NodeHid from 'node-hid';
import { coded, type Reason } from '../../base/reason.js';
import { causeOf, InstrumentError } from '../instrument-error.js';

const LIBRARIES = [
  { file: 'libusb-1.0.so', debian: 'libusb-1.0-0', fedora: 'libusb1' },
  { file: 'libudev.so', debian: 'libudev1', fedora: 'systemd-libs' },
];

/** Its native part loads at the first call, not at the import, so both happen here. */
export async function withAddon<Result>(call: (addon: typeof NodeHid) => Promise<Result>): Promise<Result> {
  try {
    return await call((await import('node-hid')).default);
  } catch (error) {
    throw error instanceof InstrumentError ? error : new InstrumentError(addonFix(causeOf(error)));
  }
}

function addonFix(cause: string): Reason {
  const library = LIBRARIES.find(({ file }) => cause.includes(file));
  const { debian, fedora } = library ?? {};
  const fix = library
    ? `Run "sudo apt-get install ${debian}" (Fedora: "sudo dnf install ${fedora}").`
    : 'Run "npm install node-hid" in the folder of panelcheck.';
  return coded(
    'usb-addon-missing',
    { cause, debian, fedora },
    `USB meters need node-hid, which cannot load: ${cause}. ${fix} Judging files works without it.`,
  );
}
