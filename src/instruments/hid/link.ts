import { join } from 'node:path';
import type { HIDAsync } from 'node-hid';
import { PACKAGE_ROOT } from '../../base/package.js';
import { coded, type Reason } from '../../base/reason.js';
import { causeOf, InstrumentError } from '../instrument-error.js';
import { withAddon } from './addon.js';

const UDEV_RULES = join(PACKAGE_ROOT, 'udev', '70-panelcheck.rules');

// A read holds one of Node's few worker threads, and cannot be cancelled.
const LONGEST_READ_MS = 50;

export interface HidReport {
  bytes: Buffer;
  /** A moment at which it had not yet arrived, however long it then waited in a queue. */
  notBeforeMs: number;
}

/** An unnumbered 64-byte report as node-hid writes it, after a report ID of 0. */
export function paddedReport(bytes: Iterable<number>): Buffer {
  const report = Buffer.alloc(65);
  report.set([...bytes], 1);
  return report;
}

function openingFix(path: string, cause: string): Reason {
  if (process.platform !== 'linux' || !/permission denied|not permitted/i.test(cause))
    return coded(
      'usb-cannot-open',
      { path, cause },
      `cannot open ${path} (${cause}). Close any other program that uses it, then plug it in again.`,
    );
  const install = `sudo cp '${UDEV_RULES}' /etc/udev/rules.d/ && sudo udevadm control --reload`;
  return coded(
    'usb-no-permission',
    { path, install },
    `no permission to open ${path}. Run "${install}", then plug it in again.`,
  );
}

/** An open HID device. Every method throws an InstrumentError once it is unplugged. */
export class HidLink {
  private constructor(
    private readonly device: HIDAsync,
    private emptyAtMs: number,
  ) {}

  static open(path: string): Promise<HidLink> {
    return withAddon(async (addon) => {
      const beforeMs = performance.now();
      try {
        return new HidLink(await addon.HIDAsync.open(path), beforeMs);
      } catch (error) {
        throw new InstrumentError(openingFix(path, causeOf(error)));
      }
    });
  }

  async write(report: Buffer): Promise<void> {
    await this.device.write(report).catch(lost);
  }

  async setFeature(report: Buffer): Promise<void> {
    await this.device.sendFeatureReport(report).catch(lost);
  }

  /** Undefined if nothing comes in a short while, which is at most `withinMs`. */
  async read(withinMs = LONGEST_READ_MS): Promise<HidReport | undefined> {
    for (const waitMs of [0, Math.max(1, Math.ceil(Math.min(withinMs, LONGEST_READ_MS)))]) {
      const beforeMs = performance.now();
      const bytes = await this.device.read(waitMs).catch(lost);
      if (bytes?.length) return { bytes, notBeforeMs: this.emptyAtMs };
      this.emptyAtMs = beforeMs;
    }
    return undefined;
  }

  async close(): Promise<void> {
    await this.device.close().catch(() => undefined);
  }
}

function lost(error: unknown): never {
  throw new InstrumentError(
    coded(
      'usb-unplugged',
      { cause: causeOf(error) },
      `it was unplugged, or its cable failed (${causeOf(error)}). Plug it in again.`,
    ),
  );
}
