import { setTimeout as sleep } from 'node:timers/promises';
import { Fault, troubleOf } from '../fault.js';
import { findDevice, type DeviceChoice } from '../hid/devices.js';
import { HidLink } from '../hid/link.js';
import { trouble, type Meter, type MeterSample, type Trouble } from '../instrument.js';
import { withStatedAccuracy, type StatedAccuracy } from './accuracy.js';
import { converse } from './conversation.js';
import type { MeterProtocol } from './protocol.js';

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
  keepsToOne?: boolean;
}

/** Looks for its device, reads it, and looks again whenever it is lost. */
export class HidMeter implements Meter {
  private readonly listeners = new Set<(event: MeterSample | Trouble) => void>();
  private readonly closing = new AbortController();
  private readonly running: Promise<void>;
  private productName?: string;
  private keptSerial?: string;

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
      await this.attend().catch((error: unknown) => this.tell(troubleOf(this.name, error)));
      await sleep(RETRY_MS, undefined, { signal }).catch(() => undefined);
    }
  }

  private async attend(): Promise<void> {
    const { product, path, usbSerial } = await findDevice(this.driver.products, this.settings);
    if (this.closing.signal.aborted) return;
    if (this.keptSerial !== undefined && usbSerial !== this.keptSerial) {
      const fix = 'Plug that one in again, or correct the bench file and restart.';
      throw new Fault(`this is not the one that was in use, whose USB serial is ${this.keptSerial}. ${fix}`);
    }
    this.productName = product.name;
    const link = await HidLink.open(path);
    const hear = (heard: MeterSample | Trouble): void => {
      const { keepsToOne, accuracy } = this.settings;
      if (heard.kind === 'sample' && keepsToOne) this.keptSerial = usbSerial;
      const event = heard.kind === 'sample' && accuracy ? withStatedAccuracy(heard, accuracy) : heard;
      this.tell(event.kind === 'trouble' ? trouble(`${this.name}: ${event.message}`) : event);
    };
    await converse(link, product, hear, this.closing.signal).finally(() => link.close());
  }

  private tell(event: MeterSample | Trouble): void {
    for (const listener of [...this.listeners]) if (this.listeners.has(listener)) listener(event);
  }
}
