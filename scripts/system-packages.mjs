import { existsSync } from 'node:fs';
import { postgresFolder } from './postgres.mjs';
import { run } from './process.mjs';

const VIRTUAL_USB_PROBE =
  "import ctypes, gi; gi.require_version('UMockdev', '1.0'); ctypes.CDLL('libusb-1.0.so.0'); ctypes.CDLL('libudev.so.1')";

function succeeds(program, args) {
  return run(program, args, { stdio: 'ignore' }) === 0;
}

/** What tests need beyond npm: the Debian packages that give it, and the test files that cannot run without it. */
const NEEDS = [
  {
    what: 'Chromium, Chrome or Edge',
    isPresent: async () => (await import('../dist/report/browser.js')).findBrowser() !== undefined,
    debian: ['chromium', 'fonts-liberation', 'fonts-dejavu-core'],
    elsewhere: 'install one, or set PANELCHECK_BROWSER to its path',
    tests: 'tests/browser/',
  },
  {
    what: 'virtual USB devices and pseudo-terminals',
    isPresent: () => succeeds('/usr/bin/python3', ['-c', VIRTUAL_USB_PROBE]),
    debian: ['libusb-1.0-0', 'libudev1', 'umockdev', 'gir1.2-umockdev-1.0', 'python3-gi'],
    elsewhere: 'they need Linux',
    tests: 'tests/devices/',
  },
  {
    what: 'a PostgreSQL server',
    isPresent: () => postgresFolder() !== undefined,
    debian: ['postgresql'],
    elsewhere: 'put initdb and postgres on the PATH',
    tests: 'tests/postgres/',
  },
];

async function missingOf(needs) {
  const present = await Promise.all(needs.map((need) => need.isPresent()));
  return needs.filter((_, index) => !present[index]);
}

/** Installs what the selected test folders need, if this is root on Debian. Returns what is still missing. */
export async function provideSystemPackages(isSelected) {
  const missing = await missingOf(NEEDS.filter(({ tests }) => isSelected(tests)));
  if (missing.length === 0 || process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return missing;
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  run('apt-get', ['update', '-qq'], options);
  run(
    'apt-get',
    ['install', '-y', '-qq', '--no-install-recommends', ...missing.flatMap((need) => need.debian)],
    options,
  );
  return missingOf(missing);
}
