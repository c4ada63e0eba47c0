import type { Reason } from '../../../base/reason.js';
import type { ChannelUnit } from '../units.js';

export interface ChannelColumn extends ChannelUnit {
  column: number;
  name: string;
}

export type TimeLayout =
  | {
      kind: 'column';
      column: number;
      perSecond: number;
      statedIntervalS?: number | undefined;
      /** Further time columns, which must agree with the first. */
      repeatedIn?: number[];
    }
  /** Rows are counted from the first. `column` holds a running number, which need not begin at 0. */
  | { kind: 'counted'; startS: number; intervalS: number; column?: number | undefined };

/** Where a delimited file keeps its samples, as its header tells. */
export interface TableLayout {
  firstLine: number;
  time: TimeLayout;
  channels: ChannelColumn[];
  /** How many columns there are, if some after the last channel are not read. */
  width?: number;
  /** The number of rows according to the header. */
  statedRows?: number | undefined;
  /** What begins a comment line among the rows; "#" by default. */
  comment?: string;
  commaInTime?: boolean;
  /** Lines that begin with a letter or "*" are headers among the rows, which the format has checked. */
  skipsText?: boolean;
  /** Other columns may be longer, so that rows without a time follow the stated rows. */
  padded?: boolean;
  /** A row whose first cell is this text begins another table, and ends this one. */
  nextTable?: RegExp;
  notes?: Reason[];
}
