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
  notes?: Reason[];
}
