import { stringify } from 'yaml';
import { buildEdid } from '../support/edid-files.js';
import { points, sheetOf, type Files, type Readings } from '../support/lots.js';
import { cycleCsv } from '../support/power-cycle.js';

export const PROFILE = 'B140XW03-V1';

const LUMINANCES = [201, 204, 202, 208, 209, 205, 215, 206, 210, 211, 203, 207, 200];
const GOOD = {
  lum_black: 0.4,
  red_x: 0.59,
  red_y: 0.345,
  green_x: 0.34,
  green_y: 0.57,
  blue_x: 0.15,
  blue_y: 0.14,
  white_x: 0.313,
  white_y: 0.329,
  length: 320.4,
  width: 205.1,
  thickness: 3.4,
  weight: 300,
};

/** Units with the same luminances would count as copied rows. */
function unit(brighter: number, more: Readings = {}): Readings {
  return {
    ...points(
      'lum13',
      LUMINANCES.map((value) => value + brighter),
    ),
    ...GOOD,
    ...more,
  };
}

/** A lot with something for every part of a report. U1 has files, U2 is too heavy, and U3 was not weighed. */
export function fullLot(more: object = {}): Files {
  const settings = {
    lot: 'L-FULL',
    profile: PROFILE,
    suites: ['optical', 'mechanical', 'power-sequence', 'edid'],
    supplier: 'Acme Panels',
    operator: 'Mei Lin',
    date: '2026-12-14',
    notes: 'Two cartons were wet.',
    size: 20,
    sampling: { level: 'II', severity: 'normal', aql: { major: 4, minor: 4 } },
    conditions: { ambient: '25 °C', warmup: '35 min' },
    instruments: [{ use: 'Luminance', name: 'CA-410', serial: '80001234', calibration_due: '2026-01-31' }],
    waivers: [
      { by: 'Engineering', date: '2026-12-15', reason: 'The hinge holds it.', units: ['U2'], checks: ['weight'] },
    ],
    ...more,
  };
  return {
    'lot.yaml': stringify(settings),
    'readings.csv': sheetOf([unit(0), unit(3, { weight: 377.5, carton_colour: 7 }), unit(7, { weight: '' })]),
    'units/U1/sequence.csv': cycleCsv([{}], { pwmHertz: 500 }),
    'units/U1/edid.bin': buildEdid({ productCode: 0x313c, texts: ['AUO', 'B140XW03 V1'] }),
  };
}
