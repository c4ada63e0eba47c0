import { Type, type Static, type TObject } from '@sinclair/typebox';
import { Choice, Closed, Id, Loose, Text, TextOr } from '../../base/schema-parts.js';

export const WAVEFORM_KINDS = ['sequence', 'inrush', 'ripple', 'pwm', 'response', 'video'] as const;
export const FILE_KINDS = [...WAVEFORM_KINDS, 'edid', 'optical'] as const;
export type WaveformKind = (typeof WAVEFORM_KINDS)[number];
export type FileKind = (typeof FILE_KINDS)[number];

/** Any capture of a signal may give these, whatever it was taken for. */
export const INCIDENTAL_MEASURES: readonly string[] = ['level', 'peak', 'high', 'low'];
export const SIGNAL_MEASURES = ['level', 'high', 'low', 'ripple', 'inrush', 'frequency', 'duty', 'peak'] as const;
export const RESPONSE_MEASURES = ['rise', 'fall'] as const;
export const TIMING_MEASURES = [
  'pixel_clock',
  'frame_rate',
  'h_total',
  'h_active',
  'h_blank',
  'v_total',
  'v_active',
  'v_blank',
] as const;
const EDID_MEASURES = ['integrity', 'model', 'size'] as const;
const MEASURES = [
  ...SIGNAL_MEASURES,
  ...RESPONSE_MEASURES,
  ...TIMING_MEASURES,
  ...EDID_MEASURES,
  'colorimeter',
] as const;

export type SignalMeasure = (typeof SIGNAL_MEASURES)[number];
export type TimingMeasure = (typeof TIMING_MEASURES)[number];

const CaptureSchema = Closed({
  /** The first kind of file that gives the quantity is used. */
  from: Type.Array(Choice(FILE_KINDS), { minItems: 1 }),
  measure: Choice(MEASURES),
  signal: Type.Optional(Id),
});

/** An instrument of the bench file, then which of its numbers is meant. */
const INSTRUMENT_NAMES = [
  'vdd voltage',
  'vdd current',
  'vled voltage',
  'vled current',
  'light luminance',
  'light x',
  'light y',
  'none',
] as const;
export type InstrumentName = (typeof INSTRUMENT_NAMES)[number];

/** One coordinate of a named colour on the CIE 1931 diagram. */
export const ChromaticityPlotSchema = Closed({ chromaticity: Text, axis: Choice(['x', 'y']) });

const READING_FIELDS = {
  title: Text,
  unit: Type.String(),
  plausible: Closed({ min: Type.Number(), max: Type.Number() }),
  whole: Type.Boolean(),
  aliases: Type.Array(Text),
  pattern: Text,
  formula: TextOr(Type.Array(Text)),
  instrument: Choice(INSTRUMENT_NAMES),
  capture: CaptureSchema,
  stand_in: Id,
  locations: Type.Array(Type.String({ pattern: '^[a-z0-9_]+$' })),
  angles: Type.Boolean(),
  sweep: Closed({ of: Id, falls_to: Type.Number({ exclusiveMinimum: 0 }) }),
};

/** Only checks are plotted. The one text that `plot` takes is "none". */
export const QUANTITY_FIELDS = { ...READING_FIELDS, plot: TextOr(ChromaticityPlotSchema) };

export const ReadingSchema = Loose(READING_FIELDS);

export type WrittenCapture = Static<typeof CaptureSchema>;
export type ChromaticityPlot = Static<typeof ChromaticityPlotSchema>;
export type WrittenQuantity = Partial<Static<TObject<typeof QUANTITY_FIELDS>>>;
