import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { MODELS, type MeterState, type ModelName } from './models.js';

// Vendor page FF00, usage 1, 64 bytes in and out. Constructed; not any real meter's descriptor.
const DESCRIPTOR = '0600ff0901a101150026ff007508954009018102954009019102c0';

export interface DeviceSpec {
  vid: number;
  pid: number;
  iface?: number;
  /** '' for a device without one. */
  serial?: string;
  /** The n of USB port 1-n. */
  port?: number;
  /** Opening it fails with "Permission denied". */
  forbidden?: boolean;
}

export interface VirtualDevice {
  path: string;
  /** Emits 'write' and 'feature' with the bytes as written, report ID first; also 'report' and 'gone'. */
  events: EventEmitter;
  report: (bytes: Iterable<number>) => void;
  unplug: () => Promise<void>;
}

export interface VirtualMeter {
  /** Changes with each replug. */
  readonly path: string;
  /** Changes what it measures, or its fault: `set({ amps: 0.2 })`, `set({ fault: 'hold' })`, `set({ fault: undefined })`. */
  set: (change: Partial<MeterState>) => void;
  /** Everything that the host has written, in hex. */
  writes: string[];
  /** Whatever the host did that the protocol does not allow. */
  violations: string[];
  /** Waits until it has sent this many more reports. */
  sent: (reports: number) => Promise<void>;
  unplug: () => Promise<void>;
  replug: () => Promise<void>;
}

export type Bed = Awaited<ReturnType<typeof startBed>>;

/**
 * Virtual hidraw devices for the real node-hid addon. Only a child process started with `env` sees them, and it must
 * not be started synchronously, since the models run on this event loop.
 *
 *     const bed = await startBed();
 *     const meter = await bed.plug('ut61e-plus', { amps: 0.187 });
 *     await panelcheck(['meter', 'read', '--driver', 'ut61e-plus', '--count', '1'], { env: bed.env });
 *     await bed.stop();
 */
export async function startBed() {
  const script = fileURLToPath(new URL('hidraw.py', import.meta.url));
  const python = spawn('umockdev-wrapper', ['/usr/bin/python3', script], { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = new Promise((resolve) => python.on('close', resolve));
  const bus = new EventEmitter();
  createInterface({ input: python.stdout }).on('line', (line) => {
    const message = JSON.parse(line);
    bus.emit(`${message.ev}${message.n ?? ''}`, message);
  });
  python.on('error', (error) => bus.emit('error', error));
  python.on('exit', (code) => code && bus.emit('error', new Error(`hidraw.py exited with ${code}`)));
  const send = (message: object) => python.stdin.writable && python.stdin.write(`${JSON.stringify(message)}\n`);
  const [{ dir }] = await once(bus, 'ready');
  const devices: VirtualDevice[] = [];

  /** A bare device, for a test that scripts the bytes itself. */
  async function add(spec: DeviceSpec): Promise<VirtualDevice> {
    const n = devices.length;
    const events = new EventEmitter();
    for (const kind of ['write', 'feature']) bus.on(kind + n, ({ hex }) => events.emit(kind, Buffer.from(hex, 'hex')));
    const device = {
      path: `/dev/hidraw${n}`,
      events,
      report(bytes: Iterable<number>) {
        send({ op: 'report', n, hex: Buffer.from([...bytes]).toString('hex') });
        events.emit('report');
      },
      async unplug() {
        events.emit('gone');
        send({ op: 'unplug', n });
        await once(bus, `unplugged${n}`);
      },
    };
    devices.push(device);
    send({ op: 'add', n, port: n + 1, iface: 0, serial: `SN${n}`, product: 'Meter', descriptor: DESCRIPTOR, ...spec });
    await once(bus, `added${n}`);
    return device;
  }

  /** A model of a meter. It comes back from a replug with the same serial and USB port. */
  async function plug(
    name: ModelName,
    initial: Partial<MeterState> = {},
    where: Partial<DeviceSpec> = {},
  ): Promise<VirtualMeter> {
    const { run, ...ids } = MODELS[name];
    const spec = { ...ids, serial: `SN${devices.length}`, port: devices.length + 1, ...where };
    const state: MeterState = { amps: 0.2, volts: 3.3, dial: 'amps', xyz: [190, 200, 210], ...initial };
    let device: VirtualDevice;
    const meter: VirtualMeter = {
      get path() {
        return device.path;
      },
      set: (change) => void Object.assign(state, change),
      writes: [],
      violations: [],
      sent: (reports) => new Promise((resolve) => device.events.on('report', () => --reports === 0 && resolve())),
      unplug: () => device.unplug(),
      async replug() {
        device = await add(spec);
        for (const kind of ['write', 'feature'])
          device.events.on(kind, (bytes) => meter.writes.push(bytes.toString('hex')));
        run(device, state, (what) => meter.violations.push(what));
      },
    };
    await meter.replug();
    return meter;
  }

  return {
    /** To be added to a child's environment. */
    env: { LD_PRELOAD: 'libumockdev-preload.so.0', UMOCKDEV_DIR: dir as string },
    add,
    plug,
    async stop() {
      for (const { events } of devices) events.emit('gone');
      python.stdin.end();
      await exited;
    },
  };
}

/** Runs a test on a bed of its own. */
export async function withBed(act: (bed: Bed) => Promise<void>): Promise<void> {
  const bed = await startBed();
  await act(bed).finally(() => bed.stop());
}
