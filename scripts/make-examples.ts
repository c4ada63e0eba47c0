// `npm run examples`: writes the two example lots again. Every value in them is simulated, from fixed seeds.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { captureFiles } from '../tests/support/capture-files.js';
import { powerCycles, pulses, record, scopeCsv, type Cycle } from '../tests/support/power-cycle.js';
import { gaussian } from '../tests/support/random.js';

type Row = Record<string, string>;

const random = gaussian(2612);
const near = (value: number, spread: number, decimals: number) => (value + spread * random()).toFixed(decimals);

// An edge-lit panel is brightest in the middle and along the light bar at the bottom.
const SHADING = [0.8, 0.87, 0.81, 0.93, 0.94, 0.86, 1, 0.87, 0.96, 0.95, 0.84, 0.92, 0.85];
const SCOPE = { fromMs: -20, stepMs: 0.25, noise: 0.003, quantum: 0.005 };

function write(path: string, content: string | Uint8Array) {
  mkdirSync(dirname(join('examples', path)), { recursive: true });
  writeFileSync(join('examples', path), content);
}

function sheet(title: string, rows: Row[], separator = ',') {
  const lines = [[title], Object.keys(rows[0]!), ...rows.map(Object.values)].map((cells) => cells.join(separator));
  return `${(separator === ';' ? lines.map((line) => line.replace(/(?<=\d)\.(?=\d)/g, ',')) : lines).join('\r\n')}\r\n`;
}

function optical(colours: Record<string, [number, number]>): Row {
  const white = Number(near(222, 8, 1));
  const points = SHADING.map((share, n) => [`lum13_${n + 1}`, near(white * share, 3, 1)]);
  const chromaticity = Object.entries(colours).flatMap(([name, [x, y]]) => [
    [`${name}_x`, near(x, 0.006, 4)],
    [`${name}_y`, near(y, 0.006, 4)],
  ]);
  return Object.fromEntries([...points, ['lum_black', near(white / 430, 0.025, 3)], ...chromaticity]);
}

function cycle(changes: Partial<Cycle> = {}): Partial<Cycle> {
  const vary = (value: number, spread: number) => Number(near(value, spread, 2));
  const usual = {
    vddRise: vary(2.6, 0.25),
    vddToVideo: vary(31, 3),
    videoToVled: vary(325, 5),
    vledRise: vary(3.4, 0.3),
  };
  return { ...usual, vddFall: vary(5, 0.4), vledFall: vary(5.5, 0.4), videoToVddOff: vary(17, 2), ...changes };
}

/** Twelve periods, sampled fast enough to rule out an alias, which the sequences are not. */
function pwmCsv(hertz: number, seed: number) {
  const scope = { ...SCOPE, fromMs: 0, toMs: 12_000 / hertz, stepMs: Math.min(0.025, 10 / hertz), seed: 100 + seed };
  return `# SIMULATED\n${scopeCsv({ pwm: pulses([-0.313], hertz) }, scope, 2)}`;
}

function accepted() {
  const serials = ['SIM-A001', 'SIM-A002', 'SIM-A003', 'SIM-A004', 'SIM-A005'];
  const colours = { red: [0.588, 0.345], green: [0.327, 0.548], blue: [0.151, 0.138], white: [0.313, 0.329] };
  const rows = serials.map((serial) => ({
    serial,
    ...optical(colours as never),
    'vdd (V)': near(3.3, 0.008, 3),
    'idd (mA)': near(218, 7, 1),
    'vled (V)': near(12, 0.02, 2),
    'iled (mA)': near(162, 3, 1),
  }));
  write('accepted/readings.csv', sheet('SIMULATED readings', rows));
  for (const [seed, serial] of serials.entries()) {
    const { shapes, endMs } = powerCycles([cycle({ vledToVideoOff: 220, off: 430 })], {
      curve: 'rc',
      pwmHertz: 200,
      overshoot: 0.04,
    });
    write(
      `accepted/units/${serial}/sequence.csv`,
      `# SIMULATED\n${scopeCsv(shapes, { ...SCOPE, toMs: endMs, seed }, 2)}`,
    );
    write(`accepted/units/${serial}/pwm.csv`, pwmCsv(200, seed));
  }
}

function rejected() {
  const serials = ['SIM-R001', 'SIM-R002', 'SIM-R003', 'SIM-R004'];
  const colours = { red: [0.59, 0.34], green: [0.33, 0.55], blue: [0.15, 0.14], white: [0.313, 0.329] };
  const lights = serials.map((serial): Row => ({ 'Panel S/N': serial, ...optical(colours as never) }));
  Object.assign(lights[1]!, { lum13_3: '131.8', white_x: '0.3472' });
  Object.assign(lights[2]!, { lum13_1: '137.5' });
  write('rejected/readings-optical.csv', sheet('SIMULATED optical readings', lights, ';'));

  const currents = serials.flatMap((serial, n) =>
    [
      ['vdd', near(3.3, 0.008, 3), 'V'],
      // The last unit's lead came off.
      ['Logic current', n === 3 ? '0' : near(0.148, 0.005, 4), 'A'],
      ['vled', near(12, 0.02, 2), 'V'],
      ['iled', near(205, 5, 1), 'mA'],
    ].map(([quantity, value, unit]) => ({ serial, quantity, value, unit }) as Row),
  );
  write('rejected/readings-electrical.csv', sheet('SIMULATED electrical readings', currents));

  for (const [seed, serial] of serials.entries()) {
    const { shapes, marks, endMs } = powerCycles([cycle(seed === 1 ? { vddRise: 13.5, vddToVideo: 28 } : {})], {
      curve: 'rc',
    });
    const { vdd, video, vled, pwm, led_en } = shapes;
    // A four-channel scope takes two sets of probes: the whole cycle, then the backlight more finely.
    const captures = {
      'sequence-logic': record({ vdd, video, led_en }, { ...SCOPE, toMs: endMs, seed }),
      'sequence-backlight': record(
        { vled, pwm, led_en },
        { ...SCOPE, fromMs: marks.vledRise - 10, toMs: marks.vledToVideoOff + 20, stepMs: 0.05, seed },
      ),
    };
    for (const [stem, { channels, ...timing }] of Object.entries(captures)) {
      const rounded = channels.map(({ name, values }) => ({
        name,
        values: Array.from(values, (value) => Number(value.toFixed(2))),
      }));
      for (const { name, bytes } of captureFiles('rigol-start-increment', stem, { ...timing, channels: rounded })) {
        write(`rejected/units/${serial}/${name}`, bytes);
      }
    }
    write(`rejected/units/${serial}/pwm.csv`, pwmCsv(1000, seed));
  }
}

for (const lot of ['accepted', 'rejected']) rmSync(join('examples', lot, 'units'), { recursive: true, force: true });
accepted();
rejected();
