import { setTimeout as sleep } from 'node:timers/promises';
import { coded } from '../../base/reason.js';
import { findDevice, type DeviceChoice } from '../hid/devices.js';
import { HidLink } from '../hid/link.js';
import { InstrumentError, troubleOf, troubleWith } from '../instrument-error.js';
import type { Meter, MeterSample, Trouble } from '../instrument.js';
import { withStatedAccuracy, type StatedAccuracy } from './accuracy.js';
import type { MeterProtocol } from './protocol.js';
import { readUntilStopped } from './read-loop.js';

const RETRY_MS = 500;

export interface MeterDriver {
  /** Until a device says which of the family it is. */
  name: string;
  products: readonly MeterProtocol[];
}

export interface MeterSettings extends DeviceChoice {
  name?: string;
  accuracy?: StatedAccuracy;
  /** Refuse a device with another USB serial than the first that was read. */
  staysWithFirstDevice?: boolean;
}

/** Looks for its device, reads it, and looks again whenever it is lost. */
export class HidMeter implements Meter {
  private readonly listeners = new Set<(event: MeterSample | Trouble) => void>();
  private readonly closing = new AbortController();
  private readonly running: Promise<void>;
  private productName?: string;
  private firstUsbSerial?: string;

  constructor(
    private readonly driver: MeterDriver,
    private readonly settings: MeterSettings = {},
  ) {
    this.running = this.run();
  }

  get name(): string {
    return this.settings.name ?? this.productName ?? this.driver.name;
  }

  listen(listener: (event: MeterSample | Trouble) => void): () => void {
    const own = listener.bind(undefined);
    this.listeners.add(own);
    return () => void this.listeners.delete(own);
  }

  async close(): Promise<void> {
    this.listeners.clear();
    this.closing.abort();
    await this.running;
  }

  private async run(): Promise<void> {
    const { signal } = this.closing;
    while (!signal.aborted) {
      await this.connectAndRead().catch((error: unknown) => this.emit(troubleOf(this.name, error)));
      await sleep(RETRY_MS, undefined, { signal }).catch(() => undefined);
    }
  }

  private async connectAndRead(): Promise<void> {
    const { product, path, usbSerial } = await findDevice(this.driver.products, this.settings);
    if (this.closing.signal.aborted) return;
    if (this.firstUsbSerial !== undefined && usbSerial !== this.firstUsbSerial) {
      const fix = 'Plug that one in again, or correct the bench file and restart.';
      throw new InstrumentError(
        coded(
          'meter-exchanged',
          { usbSerial: this.firstUsbSerial },
          `this is not the one that was in use, whose USB serial is ${this.firstUsbSerial}. ${fix}`,
        ),
      );
    }
    this.productName = product.name;
    const link = await HidLink.open(path);
    const onEvent = (decoded: MeterSample | Trouble): void => {
      const { staysWithFirstDevice, accuracy } = this.settings;
      if (decoded.kind === 'sample' && staysWithFirstDevice) this.firstUsbSerial = usbSerial;
      const event = decoded.kind === 'sample' && accuracy ? withStatedAccuracy(decoded, accuracy) : decoded;
      this.emit(event.kind === 'trouble' ? troubleWith(this.name, event) : event);
    };
    await readUntilStopped(link, product, onEvent, this.closing.signal).finally(() => link.close());
  }

  private emit(event: MeterSample | Trouble): void {
    for (const listener of [...this.listeners]) if (this.listeners.has(listener)) listener(event);
  }
}
