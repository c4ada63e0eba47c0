import type { Reason } from '../../../base/reason.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import type { UnitConflict } from '../cell-value.js';
import type { Terms } from '../vocabulary/terms.js';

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
    'probe s/n',
    'probe serial',
    'probe no',
  ],
  ignore: [],
} as const;

/** `pattern`, `point` and `category` say more of what a row's readings are. Only the vocabulary names them. */
export type ColumnRole = keyof typeof ROLES | 'pattern' | 'point' | 'category';

/** Which end of a limit a cell gives. `any` is for a cell that says so itself, such as "≥ 300". */
export type LimitSide = 'lower' | 'upper' | 'typical' | 'any';

export type ColumnMeaning =
  | { role: ColumnRole }
  /** `isLikely` is set while the values have yet to bear the meaning out. */
  | { role: 'reading'; quantity: Quantity; isLikely?: boolean }
  /** The form's own limit, for the row's quantity unless it has one of its own. */
  | { role: 'limit'; side: LimitSide; quantity?: Quantity }
  /** A measurement that is understood, and that no check can use. */
  | { role: 'unused'; why: Reason }
  /** `points` are the headings of all the measuring points that it is one of, where the profile has no such set.
   * `doubt` is why a heading that is known cannot be taken as it stands. */
  | { role: 'unknown'; candidates?: Quantity[]; points?: string[]; doubt?: Reason };

/** What a column holds. */
export type SheetHeading = ColumnMeaning & {
  text: string;
  /** The unit of measure. Empty where the heading gives none. */
  unit: string;
  /** Set where the row under the heading gives another unit of measure. */
  conflict?: UnitConflict;
  /** Its words. Left out for one of panelcheck's own names. */
  terms?: Terms;
  /** Whether the lab has said what it means. */
  isAnswered?: boolean;
  /** A limit that it states, as in "CR (≥ 300)". */
  limit?: string;
};

export type ReadingHeading = Extract<SheetHeading, { role: 'reading' }>;

/** Whether a heading is not understood, and may be one of the profile's quantities or a measuring point. */
export function isAskedAbout(heading: SheetHeading): boolean {
  return heading.role === 'unknown' && (heading.points ?? heading.candidates ?? []).length > 0;
}

/** A name in lower case, with single spaces in place of its punctuation. */
export function spaced(name: string): string {
  const folded = name.normalize('NFKC').toLowerCase().replace(/['′’]/g, ' prime');
  return folded.replace(/[\s_./\\#:*,-]+/g, ' ').trim();
}

/** A name in lower case, with no spaces or punctuation. */
export function squashed(name: string): string {
  return spaced(name).replaceAll(' ', '');
}

/** Splits "idd (A)" and "idd [mA]". The unit of measure is empty where there are no brackets, or a dash in them. */
export function splitUnit(text: string): { name: string; unit: string } {
  const [, name = text, unit = ''] = /^([^]{1,200}?)\s*[([（［]([^()[\]（）［］]*)[)\]）］]$/.exec(text) ?? [];
  return { name, unit: unit.trim().replace(/^[-–—]$/, '') };
}
