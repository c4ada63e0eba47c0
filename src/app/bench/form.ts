import { Type, type Static } from '@sinclair/typebox';
import { Choice, Closed, Loose } from '../../base/schema-parts.js';
import type { WrittenBench, WrittenRail } from '../../instruments/bench-file.js';
import { LIGHT_DRIVER_NAMES, METER_DRIVER_NAMES } from '../../instruments/drivers.js';
import { MATRICES, type Matrix } from '../../instruments/light/colorhug2.js';

export const ROLES = ['vdd', 'vled', 'light'] as const;
export type Role = (typeof ROLES)[number];

const Typed = Type.Optional(Type.String());
const Counted = Type.Optional(Type.Number());
const SHARED = { name: Typed, serial: Typed, calibration_due: Typed, path: Typed, usb_serial: Typed, usb_port: Typed };

const RailFormSchema = Closed({
  driver: Choice(METER_DRIVER_NAMES),
  ...SHARED,
  accuracy: Type.Optional(Type.Array(Closed({ range: Type.String(), percent: Counted, counts: Counted }))),
});
const LightFormSchema = Closed({
  driver: Choice(LIGHT_DRIVER_NAMES),
  ...SHARED,
  matrix: Type.Optional(Choice(Object.keys(MATRICES) as Matrix[])),
  instrument: Counted,
  display_type: Typed,
  correction: Typed,
  timeout_s: Counted,
  exclude_ports: Type.Optional(Type.Array(Type.String())),
});

/** A bench file as its page holds it. A blank text is as good as left out. */
export const BenchFormSchema = Loose({
  vdd: RailFormSchema,
  vled: RailFormSchema,
  light: LightFormSchema,
  instruments: Type.Array(Closed({ name: Type.String(), use: Typed, serial: Typed, calibration_due: Typed })),
});

export type BenchForm = Static<typeof BenchFormSchema>;
export type RailForm = Static<typeof RailFormSchema>;
export type LightForm = Static<typeof LightFormSchema>;

function railForm({ accuracy, ...rail }: WrittenRail): RailForm {
  return { ...rail, accuracy: accuracy && Object.entries(accuracy).map(([range, stated]) => ({ range, ...stated })) };
}

export function formOf({ vdd, vled, light, instruments }: WrittenBench): BenchForm {
  return { vdd: vdd && railForm(vdd), vled: vled && railForm(vled), light, instruments };
}
