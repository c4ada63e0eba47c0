import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Type, type Static } from '@sinclair/typebox';
import { readAll, withFileSource } from '../base/byte-source.js';
import { isDay } from '../base/day.js';
import { InputError, type Problem } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import { ByName, Choice, Closed, FormatVersion, Text } from '../base/schema-parts.js';
import { parseYaml, type Key, type Located } from '../base/yaml/document.js';
import { decodeText } from '../formats/text/decode.js';
import { LIGHT_DRIVER_NAMES, METER_DRIVER_NAMES, type LightDriverName, type LightSettings } from './drivers.js';
import type { DeviceChoice } from './hid/devices.js';
import { MATRICES, type Matrix } from './light/colorhug2.js';

const LARGEST_FILE = 2 ** 20;

const OptionalText = Type.Optional(Text);
const FOR_THE_RECORD = { name: OptionalText, serial: OptionalText, calibration_due: OptionalText };
const CHOICE = { path: OptionalText, usb_serial: OptionalText, usb_port: OptionalText };
const LIGHT_OPTIONS = {
  ...CHOICE,
  matrix: Type.Optional(Choice(Object.keys(MATRICES) as Matrix[])),
  instrument: Type.Optional(Type.Integer({ minimum: 1 })),
  display_type: Type.Optional(Type.String({ pattern: '^[A-Za-z0-9_]{1,2}$' })),
  correction: OptionalText,
  timeout_s: Type.Optional(Type.Number({ exclusiveMinimum: 0, maximum: 3600 })),
  exclude_ports: Type.Optional(Type.Array(Text)),
};

const AccuracySchema = Closed({
  percent: Type.Number({ minimum: 0, maximum: 100 }),
  counts: Type.Integer({ minimum: 0 }),
});
const RailSchema = Closed({
  driver: Choice(METER_DRIVER_NAMES),
  ...CHOICE,
  ...FOR_THE_RECORD,
  accuracy: Type.Optional(ByName(AccuracySchema)),
});
const LightSchema = Closed({ driver: Choice(LIGHT_DRIVER_NAMES), ...LIGHT_OPTIONS, ...FOR_THE_RECORD });

export const BenchSchema = Closed({
  format: FormatVersion,
  vdd: Type.Optional(RailSchema),
  vled: Type.Optional(RailSchema),
  light: Type.Optional(LightSchema),
  instruments: Type.Optional(Type.Array(Closed({ ...FOR_THE_RECORD, name: Text, use: Text }))),
});

export type WrittenRail = Static<typeof RailSchema>;
export type WrittenLight = Static<typeof LightSchema>;
export type WrittenBench = Static<typeof BenchSchema>;

const KEYS_OF_DRIVER: Record<LightDriverName, readonly (keyof typeof LIGHT_OPTIONS)[]> = {
  'ca-410': ['path'],
  colorhug2: ['path', 'usb_serial', 'usb_port', 'matrix'],
  spotread: ['path', 'instrument', 'display_type', 'correction', 'timeout_s', 'exclude_ports'],
};

/** Reads and checks a bench file. It touches no instrument. */
export function readBenchFile(path: string): WrittenBench {
  return parseBench(readBenchText(path), path);
}

export function readBenchText(path: string): string {
  const bytes = withFileSource(path, path, (source) => readAll(source, LARGEST_FILE));
  return decodeText(bytes, path).text;
}

export function parseBench(text: string, path: string): WrittenBench {
  const bench = parseYaml(text, path, BenchSchema);
  const problems = [...dateProblems(bench), ...railProblems(bench), ...lightProblems(bench, path)];
  if (problems.length > 0) throw new InputError(...problems);
  return bench.value;
}

export function choiceOf({ path, usb_serial, usb_port }: WrittenRail | WrittenLight): DeviceChoice {
  return { path, usbSerial: usb_serial, usbPort: usb_port };
}

/** Files are found from the bench file's folder. A bare program name is left for the PATH. */
export function lightSettingsOf(light: WrittenLight, benchFile: string): LightSettings {
  const beside = (name: string): string => resolve(dirname(benchFile), name);
  return {
    ...choiceOf(light),
    ...(light.driver === 'spotread' && /[\\/]/.test(light.path ?? '') && { path: beside(light.path!) }),
    name: light.name,
    matrix: light.matrix,
    instrument: light.instrument,
    displayType: light.display_type,
    correction: light.correction && beside(light.correction),
    timeoutS: light.timeout_s,
    excludePorts: light.exclude_ports,
  };
}

function dateProblems({ value, at }: Located<WrittenBench>): Problem[] {
  const dues: [Key[], string | undefined][] = [
    ...(['vdd', 'vled', 'light'] as const).map((use): [Key[], string | undefined] => [
      [use],
      value[use]?.calibration_due,
    ]),
    ...(value.instruments ?? []).map((one, n): [Key[], string | undefined] => [
      ['instruments', n],
      one.calibration_due,
    ]),
  ];
  return dues
    .filter(([, due]) => due !== undefined && !isDay(due))
    .map(([path, due]) => ({
      place: at(...path, 'calibration_due'),
      ...coded(
        'bench-due-not-a-date',
        { text: due },
        `"${due}" is not a date. Write it as year-month-day, such as 2027-03-31.`,
      ),
    }));
}

function differIn(key: keyof typeof CHOICE, one: WrittenRail, other: WrittenRail): boolean {
  return Boolean(one[key] && other[key] && one[key] !== other[key]);
}

/** Whether each rail is sure to be read from its own meter. */
export function areToldApart(vdd: WrittenRail, vled: WrittenRail): boolean {
  if (vdd.driver !== vled.driver || differIn('usb_serial', vdd, vled) || differIn('usb_port', vdd, vled)) return true;
  return differIn('path', vdd, vled) && ![vdd, vled].some(({ path }) => path?.startsWith('/dev/hidraw'));
}

function railProblems({ value: { vdd, vled }, atKey }: Located<WrittenBench>): Problem[] {
  if (!vdd || !vled || areToldApart(vdd, vled)) return [];
  const danger = differIn('path', vdd, vled)
    ? '/dev/hidraw numbers follow the order of plugging in, so the two could swap'
    : 'nothing here tells the two meters apart';
  const fix = 'Give each its own usb_serial, or each its own usb_port, from "panelcheck meter list".';
  return [
    {
      place: atKey('vled'),
      ...coded(
        'bench-meters-alike',
        { driver: vdd.driver, hasPaths: differIn('path', vdd, vled) },
        `vdd and vled both use ${vdd.driver}, and ${danger}. ${fix}`,
      ),
    },
  ];
}

function lightProblems({ value: { light }, at, atKey }: Located<WrittenBench>, file: string): Problem[] {
  if (!light) return [];
  const allowed: readonly string[] = KEYS_OF_DRIVER[light.driver];
  const problems: Problem[] = Object.keys(light)
    .filter((key) => key in LIGHT_OPTIONS && !allowed.includes(key))
    .map((key) => ({
      place: atKey('light', key),
      ...coded(
        'bench-setting-unknown',
        { driver: light.driver, key, allowed },
        `${light.driver} has no "${key}". Remove it; its settings are: ${allowed.join(', ')}.`,
      ),
    }));
  if (light.driver === 'ca-410' && !light.path) {
    const message =
      'ca-410 needs its serial port, since ports are never scanned. Add "path", as in COM3 or /dev/ttyACM0.';
    problems.push({ place: atKey('light'), ...coded('bench-port-missing', {}, message) });
  }
  const { correction } = lightSettingsOf(light, file);
  if (correction && !existsSync(correction))
    problems.push({
      place: at('light', 'correction'),
      ...coded('bench-correction-missing', { path: correction }, `there is no file ${correction}. Correct the path.`),
    });
  return problems;
}
