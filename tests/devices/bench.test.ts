import { join } from 'node:path';
import { stringify } from 'yaml';
import { ROOT } from '../support/command.js';
import { startBed, type Bed } from '../support/hid-bed/bed.js';
import { folderOf } from '../support/lots.js';
import { startNode } from '../support/running.js';

function readerOf(bed: Bed, bench: object) {
  const file = join(folderOf({ 'bench.yaml': stringify(bench) }), 'bench.yaml');
  const reader = startNode([join(ROOT, 'tests/support/hid-bed/bench-reader.mjs'), file], bed.env);
  return {
    ...reader,
    ask: (request: string) => reader.child.stdin.write(`${request}\n`),
    settled: async () => JSON.parse(await reader.line(/"settled"/)),
  };
}

function onBench(bench: object, act: (bed: Bed, open: () => ReturnType<typeof readerOf>) => Promise<void>) {
  return async () => {
    const bed = await startBed();
    let reader: ReturnType<typeof readerOf> | undefined;
    try {
      await act(bed, () => (reader = readerOf(bed, bench)));
      reader!.child.stdin.end();
      expect(await reader!.ended).toBe(0);
    } finally {
      reader?.child.kill('SIGKILL');
      await bed.stop();
    }
  };
}

test.concurrent(
  'a meter that is plugged in late, then held, gives a settled reading once it is fixed',
  onBench({ vdd: { driver: 'ut61e-plus' } }, async (bed, open) => {
    const bench = open();
    bench.ask('vdd amps');
    await bench.line(/UT61E\+: not found.*Plug it in/);
    const meter = await bed.plug('ut61e-plus', { amps: 0.1, fault: 'hold' });
    await bench.line(/HOLD is on/);
    meter.set({ amps: 0.45, fault: undefined });
    // 1.2 % of 450 mA, and 50 counts of 1 mA.
    const reading = { value: 0.45, spread: 0, range: '20 A DC', uncertainty: 0.0554, meter: 'UNI-T UT61E+' };
    expect(await bench.settled()).toMatchObject(reading);
    expect(meter.violations).toEqual([]);
  }),
);

test.concurrent(
  'two meters without serials keep their rails when they are replugged in the other order',
  onBench(
    { vdd: { driver: 'brymen-bm86x', usb_port: '1-7' }, vled: { driver: 'brymen-bm86x', usb_port: '1-4' } },
    async (bed, open) => {
      const logic = await bed.plug('brymen-bm86x', { amps: 0.24 }, { serial: '', port: 7 });
      const backlight = await bed.plug('brymen-bm86x', { amps: 0.18 }, { serial: '', port: 4 });
      const bench = open();
      bench.ask('vdd amps');
      expect((await bench.settled()).value).toBe(0.24);
      await Promise.all([logic.unplug(), backlight.unplug()]);
      await backlight.replug();
      bench.ask('vdd amps');
      await bench.line(/not found with USB port 1-7/);
      await logic.replug();
      bench.ask('vled amps');
      const readings = [await bench.settled(), await bench.settled()];
      expect(Object.fromEntries(readings.map(({ rail, value }) => [rail, value]))).toEqual({ vdd: 0.24, vled: 0.18 });
    },
  ),
);

test.concurrent(
  'a rail neither guesses between two meters nor moves to another',
  onBench({ vled: { driver: 'km003c' } }, async (bed, open) => {
    const first = await bed.plug('km003c', { volts: 12 });
    const second = await bed.plug('km003c', { volts: 5 });
    const bench = open();
    bench.ask('vled volts');
    await bench.line(/2 are plugged in.*usb_serial/);
    expect([...first.writes, ...second.writes]).toEqual([]);
    await second.unplug();
    expect((await bench.settled()).value).toBe(12);
    await first.unplug();
    await second.replug();
    bench.ask('vled volts');
    await bench.line(/not the one that was in use, whose USB serial is SN0/);
    expect(second.writes).toEqual([]);
  }),
);

test.concurrent(
  'reports that queued up while the program was stopped are not taken for new ones',
  onBench({ vdd: { driver: 'ut61e', usb_serial: 'A7' } }, async (bed, open) => {
    const meter = await bed.plug('ut61e', { amps: 0.1 }, { serial: 'A7' });
    const bench = open();
    bench.ask('vdd amps');
    expect((await bench.settled()).value).toBe(0.1);
    bench.child.kill('SIGSTOP');
    await meter.sent(20);
    meter.set({ amps: 0.2 });
    // Longer ago than the meter's lag, so that only their time in the queue rules them out.
    bench.ask('vdd amps 1500');
    bench.child.kill('SIGCONT');
    expect(JSON.parse(await bench.line(/"sample"/)).amps).toBe(0.2);
    expect(await bench.settled()).toMatchObject({ value: 0.2, spread: 0 });
  }),
);

test.concurrent(
  'the instruments are listed for the record, whether or not they are plugged in',
  onBench(
    {
      vdd: { driver: 'ut61e-plus', serial: 'C21', calibration_due: '2027-03-31' },
      vled: { driver: 'fnirsi', name: 'FNB58, asset 7' },
      light: { driver: 'colorhug2' },
      instruments: [{ name: 'Calipers', use: 'outline' }],
    },
    async (_, open) => {
      expect(JSON.parse(await open().line(/^\[/))).toEqual([
        { name: 'UNI-T UT61E+', use: 'VDD rail', serial: 'C21', calibration_due: '2027-03-31' },
        { name: 'FNB58, asset 7', use: 'VLED rail' },
        { name: 'Hughski ColorHug2', use: 'luminance and colour' },
        { name: 'Calipers', use: 'outline' },
      ]);
    },
  ),
);
