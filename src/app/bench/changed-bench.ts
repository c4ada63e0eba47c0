import { readdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { Refusal } from '../../base/refusal.js';
import { areToldApart, type WrittenBench, type WrittenLight, type WrittenRail } from '../../instruments/bench-file.js';
import { t } from '../../language/translate.js';
import { withoutBlanks } from '../without-blanks.js';
import type { BenchFile } from './bench-file.js';
import { formOf, type BenchForm, type LightForm, type RailForm } from './form.js';

const SERIAL_PORT = /^(?:COM\d{1,3}|\/dev\/(?:tty|cu\.|pts\/|serial\/by-(?:id|path)\/)[\w:+-][\w.:+-]*)$/i;

/** The correction files for spotread that the page may choose: those beside the bench file. */
export function correctionFiles({ path }: BenchFile): string[] {
  const folder = dirname(path);
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : [];
  return names.filter((name) => /\.(?:ccmx|ccss)$/i.test(name));
}

function railOf({ accuracy, ...rail }: RailForm): WrittenRail {
  const ranges = accuracy?.map(({ range, percent, counts = 0 }) => {
    if (!range || percent === undefined) throw new Refusal(t('Each accuracy needs its range and its percentage.'));
    if (accuracy.filter((other) => other.range === range).length > 1)
      throw new Refusal(t('The range {range} is listed twice. Remove one.', { range }));
    return [range, { percent, counts }] as const;
  });
  return { ...rail, accuracy: ranges && Object.fromEntries(ranges) };
}

/** A request never chooses a program, and names no file or device but a serial port and a correction file. */
function lightOf(light: LightForm, file: BenchFile, saved?: WrittenLight): WrittenLight {
  const { driver, path, correction } = light;
  const before = saved?.driver === driver ? saved : undefined;
  if (correction && correction !== before?.correction && !correctionFiles(file).includes(correction))
    throw new Refusal(t('Choose a correction file from the list.'));
  if (driver === 'spotread') return { ...light, path: file.isNamed ? before?.path : undefined };
  if (driver === 'ca-410' && !(path && (path === before?.path || SERIAL_PORT.test(path))))
    throw new Refusal(t('Enter the COM port of the light meter, such as COM3 or /dev/ttyACM0.'));
  return light;
}

/** The file's settings, with the parts that `changed` names taken from the form. */
export function changedBench(file: BenchFile, typed: BenchForm, changed: readonly (keyof BenchForm)[]): WrittenBench {
  const saved = file.settings();
  const form: BenchForm = { ...formOf(saved), ...Object.fromEntries(changed.map((key) => [key, typed[key]])) };
  const { vdd, vled, light, instruments } = withoutBlanks(form) ?? {};
  const bench: WrittenBench = {
    vdd: vdd && railOf(vdd),
    vled: vled && railOf(vled),
    light: light && lightOf(light, file, saved.light),
    instruments: instruments?.map(({ name, use, ...record }) => {
      if (!name || !use) throw new Refusal(t('Each of the other instruments needs a name and a use.'));
      return { name, use, ...record };
    }),
  };
  if (bench.vdd && bench.vled && !areToldApart(bench.vdd, bench.vled))
    throw new Refusal(
      t('Both rails have the same kind of meter. Choose the USB device of each, so that they cannot be swapped.'),
    );
  return bench;
}
