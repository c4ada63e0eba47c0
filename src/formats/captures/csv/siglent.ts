import type { CaptureFormat } from '../capture-format.js';
import { findRow, type Head, valuesOf } from '../head.js';
import { numberIn } from '../text/cell-text.js';
import { timeFirstLayout } from '../text/headings.js';
import { readColumns } from '../text/traces.js';

const UNIT_ROW = /^Second$/i;

export const siglentCsv: CaptureFormat = {
  name: 'Siglent CSV',
  recognise(head) {
    const at = findRow(head, UNIT_ROW);
    if (at < 0 || !/^(?:Volt|Value|Amp)/i.test(head.rows[at]!.cells[1] ?? '')) return false;
    return at === 0 || findRow(head, /^(?:Source|Record Length|Sample (?:Rate|Interval))$/i) >= 0;
  },
  read(head) {
    const unitRow = head.rows[findRow(head, UNIT_ROW)]!;
    const count = unitRow.cells.length - 1;
    const stated = channelNames(head);
    const names = Array.from({ length: count }, (_, at) => (stated.length === count ? stated[at]! : `CH${at + 1}`));
    // Newer models head the values "Value" and leave the unit to the settings.
    const verticalUnits = settingValues(head, /^Vertical Units?$/i);
    const units = unitRow.cells.map((cell, column) =>
      /^Value$/i.test(cell) ? (verticalUnits[column - 1] ?? '') : cell,
    );
    const layout = timeFirstLayout(head.source, { ...unitRow, cells: ['', ...names] }, { ...unitRow, cells: units });
    const rate = setting(head, /^Sample Rate$/i);
    const statedIntervalS = setting(head, /^Sample Interval$/i) ?? (rate === undefined ? undefined : 1 / rate);
    const statedRows = setting(head, /^Record Length$/i);
    return {
      ...readColumns(head, { ...layout, time: { ...layout.time, statedIntervalS }, statedRows }),
      instrument: valuesOf(head, /^Model(?: Number)?$/i)[0],
      oneChannelPerFile: count === 1 && /^Value$/i.test(unitRow.cells[1]!),
      unnamedChannel: count === 1 && stated.length !== 1,
    };
  },
};

/** From the Source row, or else from the prefixes of a setting: "CH1: 0.05". */
function channelNames(head: Head): string[] {
  const source = valuesOf(head, /^Source$/i);
  const scales = valuesOf(head, /^Vertical Scale$/i).join(' ');
  return source.length > 0 ? source : (scales.match(/\bCH?\d(?=:)/gi) ?? []);
}

/** A setting's values without their prefixes, such as "Analog:" and "CH1:". */
function settingValues(head: Head, key: RegExp): string[] {
  const text = valuesOf(head, key).join(' ');
  return text.replace(/\b\w+: */g, '').match(/\S+/g) ?? [];
}

function setting(head: Head, key: RegExp): number | undefined {
  const value = numberIn(settingValues(head, key)[0]);
  return value !== undefined && value > 0 ? value : undefined;
}
