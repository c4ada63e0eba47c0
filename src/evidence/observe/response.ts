import { compare, hull, scale } from '../../base/interval.js';
import { absent, measured, unusable, type Measured, type Measurement } from '../../base/measurement.js';
import { withDetails, type Reason, coded } from '../../base/reason.js';
import { convert } from '../../base/units-of-measure.js';
import { measureResponse, type ResponseEdge } from '../../measure/response/response-time.js';
import type { CapturedSignals } from '../../measure/sequence/intervals.js';
import type { Trace } from '../../measure/trace.js';
import { evaluate } from '../../test-plan/formula/evaluate.js';
import { hasBounds } from '../../test-plan/limit.js';
import { RESPONSE_MEASURES } from '../../test-plan/schema/quantity.js';
import { noChannelFor } from '../channels.js';
import type { Findings } from './findings.js';

/** The time of a quantity's edge, and that of the other edge, which it has if higher is darker. Both are in seconds. */
interface Times {
  own: Measurement;
  other: Measurement;
}

export function observeResponse(findings: Findings, captured: CapturedSignals): void {
  const { plan, file } = findings;
  const photo = captured.trace(plan.signals.get('photo')!) ?? absent(noChannelFor('photo'));
  const rise = plan.profile.methods?.response?.rise;
  const quantities = findings.wanted(RESPONSE_MEASURES);
  if (!('values' in photo) || !rise) {
    const why =
      'values' in photo
        ? absent(
            coded(
              'profile-has-no-rise-edge',
              {},
              'The profile does not say which edge is the rise. Add methods.response.',
            ),
          )
        : photo;
    for (const quantity of quantities) findings.add(quantity, why, 's', { expected: true });
    return;
  }
  const response = measureResponse(photo);
  const lanes = [
    { title: 'Sensor', trace: photo },
    ...(response.light ? [{ title: 'Cleaned', trace: response.light }] : []),
  ];
  const lane = lanes.at(-1)!.trace;
  const slowestOf = (brightens: boolean): Slowest => {
    const direction = brightens ? 'brightening' : 'darkening';
    return slowest(response[direction]) ?? { time: absent(response.missing[direction]!) };
  };
  const polarityHint = response.isPolarityUnknown ? polarityRemedy(photo) : undefined;
  const uncertain = new Map<string, Times>();
  for (const quantity of quantities) {
    const brightens = (quantity.capture.measure === 'rise') === (rise === 'black-to-white');
    const { time, edge } = slowestOf(brightens);
    const times = { own: time, other: slowestOf(!brightens).time };
    const isLimited = plan.checks.some((check) => check.quantity.id === quantity.id && hasBounds(check.limit));
    if (polarityHint) uncertain.set(quantity.id, times);
    const own = findings.add(quantity, polarityHint ? withUnknownPolarity(times, isLimited, polarityHint) : time, 's', {
      expected: true,
    });
    const title = `${quantity.title} (${brightens ? 'black to white' : 'white to black'})`;
    if (!edge || own.kind !== 'measured') continue;
    const { fromS, toS } = edge;
    const spans = [{ quantity, value: own.value, fromS, toS, fromLane: lane, toLane: lane }];
    findings.sketches.push({
      title,
      file,
      lanes,
      window: [fromS - (toS - fromS), toS + 2 * (toS - fromS)],
      spans,
      levels: [],
    });
  }
  if (polarityHint) addTotals(findings, uncertain, polarityHint);
  if (findings.sketches.length === 0)
    findings.sketches.push({ title: 'Response time', file, lanes, spans: [], levels: [] });
}

interface Slowest {
  time: Measurement;
  edge?: ResponseEdge;
}

/** The slowest edge stands for the capture, so that a rise and a fall add up to the worst total. */
function slowest(edges: readonly ResponseEdge[]): Slowest | undefined {
  const timed = edges.filter((edge): edge is ResponseEdge & { time: Measured } => edge.time.kind === 'measured');
  const [edge] = timed.sort((a, b) => b.time.value - a.time.value);
  if (!edge) return edges[0] && { time: edges[0].time };
  const untimed = edges.map(({ time }) => time).find((time) => time.kind !== 'measured');
  const [low, high] = (['low', 'high'] as const).map((end) => Math.max(...timed.map(({ time }) => time[end]))) as [
    number,
    number,
  ];
  // An edge that could not be timed may be slower still.
  const explanation = { note: edge.time.note, remedy: untimed?.reason ?? edge.time.remedy };
  return { edge, time: measured({ value: edge.time.value, low, high: untimed ? Infinity : high }, explanation) };
}

function polarityRemedy({ name }: Trace): Reason {
  const channel = /^[a-z][\w ]*$/i.test(name) ? name : `'${name.replaceAll("'", "''")}'`;
  return coded(
    'polarity-unknown',
    { channel },
    'The trace does not show whether higher is brighter, so rise and fall may be exchanged. ' +
      `If higher is darker, add "response: { photo: { channel: ${channel}, scale: -1 } }" under "captures" in lot.yaml. ` +
      'If higher is brighter, add the same with "scale: 1".',
  );
}

/** An edge with a limit of its own may have either time. One without keeps its own, so that the total stays narrow. */
function withUnknownPolarity({ own, other }: Times, isLimited: boolean, polarityHint: Reason): Measurement {
  if (own.kind !== 'measured') return { ...own, reason: withDetails(own.reason, polarityHint) };
  if (!isLimited) return { ...own, note: own.note ? withDetails(own.note, polarityHint) : polarityHint };
  if (other.kind !== 'measured') return unusable(polarityHint);
  return measured(hull(own, other), { note: own.note, remedy: polarityHint });
}

/** Computes each formula of the edges for both polarities. A sum is the same in both, however wide each edge is. */
function addTotals(findings: Findings, edges: ReadonlyMap<string, Times>, polarityHint: Reason): void {
  const { quantities } = findings.plan;
  for (const quantity of quantities.values()) {
    for (const { root, names } of quantity.formulas) {
      if (names.length === 0 || !names.every((name) => edges.has(name))) continue;
      const [own, other] = (['own', 'other'] as const).map((side) =>
        evaluate(root, (name) => {
          const time = edges.get(name)![side];
          const factor = convert(1, 's', quantities.get(name)!.unit);
          return time.kind === 'measured' && factor !== undefined ? scale(time, factor) : undefined;
        }),
      );
      if (!own || !other) continue;
      const { own: first } = edges.get(names[0]!)!;
      const remedy = compare(own.value, other.value) === 0 && first.kind === 'measured' ? first.remedy : polarityHint;
      findings.add(quantity, measured(hull(own, other), { remedy }), quantity.unit);
    }
  }
}
