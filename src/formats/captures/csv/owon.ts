import { coded, type Reason } from '../../../base/reason.js';
import { wholeExtremes } from '../../../measure/sample-statistics.js';
import type { Trace } from '../../../measure/trace.js';
import type { CaptureFormat } from '../capture-format.js';
import { findRow, type Head, valueBeside, valuesOf } from '../head.js';
import { cutShort, damaged, excerpt, quote, refusal } from '../refusal.js';
import { numberIn } from '../text/cell-text.js';
import type { ChannelColumn } from '../text/layout.js';
import { roundedInterval } from '../text/rounded-interval.js';
import { readColumns } from '../text/traces.js';
import { channelUnit, perSecond, statedUnit } from '../units.js';

const INTERVAL = /^Time interval\s*:$/i;
// Some firmware spells it "coltage".
const HEADING = /^(.+?)(?:_\w+)? ?\((.*)\)$/;
const AMOUNT = /^(?:\w+ ?= *)?([-+]?[\d.,]+(?:e[-+]?\d+)?) ?(\p{L}+)$/iu;
// Only the HDS series prints its interval with two decimals.
const HANDHELD_INTERVAL = /[.,]\d\d ?\p{L}+$/u;
// The scope measures only what is on its screen, and may filter it, so the comparison is loose.
const MOST_SWING_RATIO = 3;
const AVERAGE_SLACK = 0.1;

/** HDS, XDS and SDS series. The rows are numbered, and only a setting gives their interval. */
export const owonCsv: CaptureFormat = {
  name: 'OWON CSV',
  recognise: (head) => findRow(head, INTERVAL) >= 0 && findRow(head, /^Channel\s*:$/i) >= 0,
  read(head) {
    const { source } = head;
    const names = head.rows[findRow(head, /^index$/i)];
    if (!names) throw cutShort(source, coded('owon-heading-missing', {}, 'no row begins with "index"'));
    const notes: Reason[] = [];
    const channels = names.cells.slice(1).map((heading, at): ChannelColumn => {
      const [, name = heading, unit] = HEADING.exec(heading) ?? [];
      if (unit === undefined) {
        const message = `the heading ${quote(heading)} has no unit`;
        throw damaged(source, coded('owon-unit-missing', { heading: excerpt(heading) }, message), names.line);
      }
      return { column: at + 1, name, ...statedUnit(name, unit, notes) };
    });
    const time = { kind: 'counted', startS: 0, intervalS: intervalOf(head, notes), column: 0 } as const;
    const contents = readColumns(head, { firstLine: names.lastLine + 1, time, channels, notes });
    for (const trace of HANDHELD_INTERVAL.test(valueBeside(head, INTERVAL)!) ? [] : contents.traces) {
      const index = channels.findIndex(({ name }) => name === trace.name);
      checkScale(head, trace, index);
    }
    return { ...contents, oneChannelPerFile: channels.length === 1 };
  },
};

function intervalOf(head: Head, notes: Reason[]): number {
  const written = valueBeside(head, INTERVAL) ?? '';
  const [, number = '', unit = ''] = AMOUNT.exec(written) ?? [];
  const scale = perSecond(unit);
  if (scale !== undefined && valuesOf(head, INTERVAL).every((other) => other === written)) {
    return roundedInterval(head.source, number, scale, notes);
  }
  const intervals = valuesOf(head, INTERVAL).map(excerpt);
  const message = `it does not give one time interval, but ${quote(intervals.join(' '))}`;
  throw damaged(head.source, coded('owon-interval-unclear', { intervals }, message));
}

/** The rows of the HDS series are true voltages. Those of others may lack the probe's ratio or count from mid-screen. */
function checkScale(head: Head, { name, values }: Trace, index: number): void {
  const params = { channel: excerpt(name) };
  const setting = (key: RegExp): string => valuesOf(head, key)[index] ?? '';
  if (!/^[-+]?0[.,]?0* ?\p{L}*$/u.test(setting(/^Vertical pos\s*:$/i))) {
    const cause = `this OWON CSV does not give 0 as the vertical position of ${params.channel}, and its rows may count from there`;
    const message = `${cause}. Set the vertical position to 0, and save again.`;
    throw refusal(head.source, coded('owon-position-not-zero', params, message));
  }
  const amount = (key: RegExp): number => {
    const [, number, unit = ''] = AMOUNT.exec(setting(key)) ?? [];
    return (numberIn(number) ?? NaN) / (channelUnit(unit)?.perBase ?? NaN);
  };
  const { min, max } = wholeExtremes(values);
  const swing = max - min;
  const average = amount(/^Average\s*:$/i);
  const margin = swing + Math.abs(average) * AVERAGE_SLACK;
  const isOutside = average < min - margin || average > max + margin;
  const isSmaller = swing > 0 && amount(/^PK-PK\s*:$/i) > MOST_SWING_RATIO * swing;
  if (!isOutside && !isSmaller) return;
  const cause = `the rows of ${params.channel} do not agree with the Average or PK-PK above them, so their scale is in doubt`;
  const message = `${cause}. Stop the scope and save again, or use a 1X probe.`;
  throw refusal(head.source, coded('owon-rows-differ-from-screen', params, message));
}
