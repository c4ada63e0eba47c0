import { listText } from '../../base/number-text.js';
import { YES_NO } from '../../base/units-of-measure.js';
import { type Quantity, isComputed } from '../../test-plan/quantities.js';
import type { WrittenCapture } from '../../test-plan/schema/quantity.js';
import type { Check, TestPlan } from '../../test-plan/test-plan.js';
import { headingOf } from '../init/sheet.js';
import { columnsAndFilesOf, usualFile } from '../readings.js';

/** How a check's value is obtained. */
export function methodOf(plan: TestPlan, { quantity, interval }: Check): string {
  if (interval) {
    const { from, to, confidence } = interval;
    const caveat = confidence === 'inferred-weak' ? ', so it is judged only when typed' : '';
    return `time from "${from.text}" to "${to.text}" (edges ${confidence}${caveat})`;
  }
  const { formulas, capture, sweep, locations, unit } = quantity;
  if (isComputed(quantity)) return formulas[0]!.text + (locations.length > 0 ? ', at the worst location' : '');
  if (sweep) return `angle at which the contrast falls to ${sweep.level}`;
  if (capture && usualFile(plan, quantity)) return captureMethod(plan, capture);
  return unit === YES_NO ? 'answered yes or no' : 'read from an instrument';
}

function captureMethod({ profile: { methods } }: TestPlan, { measure, signal, from }: WrittenCapture): string {
  switch (measure) {
    case 'rise':
    case 'fall': {
      const rise = methods?.response?.rise;
      if (!rise) return '10 % to 90 % of the light; to take it from a capture, the profile needs "methods.response"';
      const isDarkening = (rise === 'white-to-black') === (measure === 'rise');
      return `10 % to 90 % of the change in light, ${isDarkening ? 'white to black' : 'black to white'}`;
    }
    case 'inrush': {
      const ramp = signal === 'idd' && methods?.inrush ? `, with a supply ramp of ${methods.inrush.ramp_ms} ms` : '';
      return `peak of ${signal} at power-on${ramp}`;
    }
    case 'peak':
      return `highest voltage of ${signal}, from before power-on`;
    case 'ripple':
      return `peak to peak of ${signal} while it is steady`;
    case 'high':
    case 'low':
      return `${measure} level of ${signal}`;
    case 'frequency':
    case 'duty':
      return `mean ${measure} of ${signal} over whole periods`;
    case 'integrity':
      return "the header, and each block's checksum";
    case 'model':
      return "maker, product code and name against the profile's";
    case 'size':
      return 'the stated size against the active area';
    default:
      return from[0] === 'edid' ? "from the EDID's first detailed timing" : 'counted from the video signal';
  }
}

/** What the lab must provide for a check, and what can be used instead. */
export function inputOf(plan: TestPlan, check: Check, sheet: readonly Quantity[]): string {
  const inSheet = (quantity: Quantity): Quantity | undefined =>
    sheet.includes(quantity)
      ? quantity
      : quantity.standIn
        ? inSheet(plan.quantities.get(quantity.standIn)!)
        : undefined;
  const needs = columnsAndFilesOf(plan, [check]);
  const columns = [...new Set(needs.columns.map((quantity) => inSheet(quantity) ?? quantity))];
  const usual = [
    ...(columns.length > 0 ? [`${columns.length > 1 ? 'columns' : 'column'} ${columnsText(columns)}`] : []),
    ...needs.files.map(({ kind, signals }) => `file ${kind}*${signals.length > 0 ? ` with ${listText(signals)}` : ''}`),
  ];
  const { quantity } = check;
  const { formulas, sweep, capture } = quantity;
  const others = [
    ...(columns.includes(quantity) ? [] : [`column ${headingOf(quantity)}`]),
    ...(formulas.length > 1 ? formulas.map(({ names }) => `columns ${names.join(', ')}`) : []),
    ...(sweep ? [`columns ${sweep.points[0]!.id.replace(/\d+$/, '<angle>')}`] : []),
    ...(capture?.from.filter((kind) => !needs.files.some((file) => file.kind === kind)) ?? []).map(
      (kind) => `file ${kind}*`,
    ),
  ];
  return [usual.join(', and '), ...others].filter(Boolean).join('; or ');
}

/** Headings, with a run of numbered ones as its first and last: "lum9_1 to lum9_9 (cd/m2)". */
function columnsText(columns: readonly Quantity[]): string {
  const follows = (index: number): boolean =>
    index > 0 && columns[index - 1]!.id.replace(/\d+$/, (n) => String(Number(n) + 1)) === columns[index]?.id;
  const parts: string[] = [];
  for (let first = 0; first < columns.length; first++) {
    let last = first;
    while (follows(last + 1)) last++;
    const isRun = last - first >= 2;
    parts.push(isRun ? `${columns[first]!.id} to ${headingOf(columns[last]!)}` : headingOf(columns[first]!));
    if (isRun) first = last;
  }
  return parts.join(', ');
}
