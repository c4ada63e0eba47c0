import type { Quantity } from '../../../test-plan/quantities.js';
import type { UnitConflict } from '../cell-value.js';

/** The columns that give a sheet its structure, each with the headings that it may have. */
export const ROLES = {
  serial: ['serial', 'serial number', 'serial no', 'serial nr', 's/n', 'panel serial', 'panel s/n', 'unit serial'],
  attempt: ['attempt'],
  quantity: ['quantity', 'parameter', 'measurement', 'item'],
  value: ['value', 'reading', 'measured', 'measured value'],
  unit: ['unit', 'units', 'uom'],
  uncertainty: ['uncertainty'],
  instrument: ['instrument', 'meter'],
  note: [
    'reason',
    'range',
    'count',
    'spread',
    'note',
    'notes',
    'comment',
    'comments',
    'remark',
    'remarks',
    'operator',
    'inspector',
    'date',
    'time',
  ],
  ignore: [],
} as const;

export type ColumnRole = keyof typeof ROLES;

export type ColumnMeaning = { role: ColumnRole } | { role: 'unknown' } | { role: 'reading'; quantity: Quantity };

/** What a column holds. */
export type SheetHeading = ColumnMeaning & {
  text: string;
  /** The unit of measure. Empty where the heading gives none. */
  unit: string;
  /** Set where the row under the heading gives another unit of measure. */
  conflict?: UnitConflict;
};

export type ReadingHeading = Extract<SheetHeading, { role: 'reading' }>;

/** A name in lower case, with single spaces in place of its punctuation. */
export function spaced(name: string): string {
  const folded = name.normalize('NFKC').toLowerCase().replace(/['′’]/g, ' prime');
  return folded.replace(/[\s_./\\#:*,-]+/g, ' ').trim();
}

/** Splits "idd (A)" and "idd [mA]". The unit of measure is empty where there are no brackets, or a dash in them. */
export function splitUnit(text: string): { name: string; unit: string } {
  const [, name = text, unit = ''] = /^([^]{1,200}?)\s*[([（［]([^()[\]（）［］]*)[)\]）］]$/.exec(text) ?? [];
  return { name, unit: unit.trim().replace(/^[-–—]$/, '') };
}
