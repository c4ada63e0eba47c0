// Writes a made-up power-on capture, with a rail, two logic signals and dimming, in the style of a scope's CSV.
import assert from 'node:assert';
import { closeSync, fsyncSync, openSync, writeSync } from 'node:fs';

const SPAN_S = 1;
const VOLTS_PER_CODE = 0.0196;
const LOWEST_CODE = -16;
const CODES = 256;
const ROWS_AT_ONCE = 20_000;

function scientific(value, decimals) {
  return value.toExponential(decimals).replace(/e([-+])(\d)$/, 'e$10$2');
}

function engineering(value, digits) {
  const power = value === 0 ? 0 : 3 * Math.floor(Math.log10(Math.abs(value)) / 3);
  const exponent = `${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
  return `${value < 0 ? '' : '+'}${(value / 10 ** power).toPrecision(digits)}E${exponent}`;
}

export const DIALECTS = {
  plain: {
    heading: () => ['time,CH1,CH2,CH3,CH4'],
    time: (seconds) => seconds.toFixed(9),
    volts: (volts) => volts.toFixed(4),
    end: '\n',
  },
  rigol: {
    heading: (startS, intervalS) => [
      'X,CH1,CH2,CH3,CH4,Start,Increment,',
      `Sequence,Volt,Volt,Volt,Volt,${scientific(startS, 6)},${scientific(intervalS, 6)}`,
    ],
    time: (_, row) => row,
    volts: (volts) => scientific(volts, 3),
    end: ',\r\n',
  },
  tektronix: {
    heading: (_, intervalS, rows) => [
      'Model,MSO4104',
      'Horizontal Units,S',
      `Sample Interval,${intervalS}`,
      `Record Length,${rows}`,
      'TIME,CH1,CH2,CH3,CH4',
    ],
    time: (seconds) => scientific(seconds, 7),
    volts: (volts) => Number(volts.toPrecision(6)),
    end: '\r\n',
  },
  keysight: {
    heading: () => ['x-axis,1,2,3,4', 'second,Volt,Volt,Volt,Volt'],
    time: (seconds) => engineering(seconds, 9),
    volts: (volts) => engineering(volts, 6),
    end: '\n',
  },
};

const SIGNALS = [
  (seconds) => (seconds < 0 ? 0 : 3.3 * (1 - Math.exp(-seconds / 0.001))),
  (seconds) => (seconds > 0.03 && (seconds * 47_400) % 1 < 0.85 ? 2.5 : 0),
  (seconds) => (seconds > 0.25 && (seconds * 1000) % 1 < 0.4 ? 3.3 : 0),
  (seconds) => (seconds > 0.3 ? 3.3 : 0),
];

/** Returns the number of lines above the rows. */
export function writeScopeFile(path, rows, dialect) {
  const { heading, time, volts, end } = DIALECTS[dialect];
  const startS = -0.1 * SPAN_S;
  const intervalS = SPAN_S / rows;
  const cells = Array.from({ length: CODES }, (_, code) => `,${volts((code + LOWEST_CODE) * VOLTS_PER_CODE)}`);
  let seed = 1;
  const noise = () => ((seed = (seed * 48_271) % 2_147_483_647) % 7) - 3;
  const file = openSync(path, 'w');
  const header = heading(startS, intervalS, rows);
  writeSync(file, header.map((line) => line + end.replace(',', '')).join(''));
  for (let row = 0; row < rows;) {
    let text = '';
    for (const stop = Math.min(rows, row + ROWS_AT_ONCE); row < stop; row++) {
      const seconds = (row - rows / 10) * intervalS;
      text += time(seconds, row);
      for (const signal of SIGNALS) text += cells[Math.round(signal(seconds) / VOLTS_PER_CODE) + noise() - LOWEST_CODE];
      text += end;
    }
    writeSync(file, text);
  }
  // Otherwise the disk would be written to while the file's readers are timed.
  fsyncSync(file);
  closeSync(file);
  return header.length;
}

/** A time counts only if `inspect --json` found what was written. */
export function checkInspected(json, rows) {
  const { samples, channels } = JSON.parse(json);
  const { frequencyHz, dutyPercent } = channels[2];
  assert.deepEqual([samples, channels.length, Math.round(frequencyHz), Math.round(dutyPercent)], [rows, 4, 1000, 40]);
}
