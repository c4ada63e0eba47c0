export type Rail = 'vdd' | 'vled';
export type MeterMeasure = 'amps' | 'volts';
export type LightPart = 'luminance' | 'x' | 'y';

/** The instrument of a bench that gives a reading, and which of its numbers the reading is. */
export type ReadingInstrument =
  { kind: 'meter'; rail: Rail; measure: MeterMeasure } | { kind: 'light'; part: LightPart };
