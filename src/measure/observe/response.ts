import { absent, measured, type Measured, type Measurement } from '../../judge/measurement.js';
import { RESPONSE_MEASURES } from '../../spec/schema/quantity.js';
import { measureResponse, type ResponseEdge } from '../response/response-time.js';
import type { Probed } from '../sequence/intervals.js';
import type { Findings } from './findings.js';

export function observeResponse(findings: Findings, probed: Probed): void {
  const { plan, file } = findings;
  const photo =
    probed.trace(plan.signals.get('photo')!) ?? absent('No channel is photo. Name it under "captures" in lot.yaml.');
  const rise = plan.profile.methods?.response?.rise;
  const quantities = findings.wanted(RESPONSE_MEASURES);
  if (!('values' in photo) || !rise) {
    const why =
      'values' in photo ? absent('The profile does not say which edge is the rise. Add methods.response.') : photo;
    for (const quantity of quantities) findings.add(quantity, why, 's', { expected: true });
    return;
  }
  const response = measureResponse(photo);
  const lanes = [
    { title: 'Sensor', trace: photo },
    ...(response.light ? [{ title: 'Cleaned', trace: response.light }] : []),
  ];
  const lane = lanes.at(-1)!.trace;
  for (const quantity of quantities) {
    const brightens = (quantity.capture.measure === 'rise') === (rise === 'black-to-white');
    const direction = brightens ? 'brightening' : 'darkening';
    const { time, edge } = slowest(response[direction]) ?? { time: absent(response.missing[direction]!) };
    const own = findings.add(quantity, time, 's', { expected: true });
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
  if (findings.sketches.length === 0)
    findings.sketches.push({ title: 'Response time', file, lanes, spans: [], levels: [] });
}

/** The slowest edge stands for the capture, so that a rise and a fall add up to the worst total. */
function slowest(edges: readonly ResponseEdge[]): { time: Measurement; edge?: ResponseEdge } | undefined {
  const timed = edges.filter((edge): edge is ResponseEdge & { time: Measured } => edge.time.kind === 'measured');
  const [edge] = timed.sort((a, b) => b.time.value - a.time.value);
  if (!edge) return edges[0] && { time: edges[0].time };
  const untimed = edges.map(({ time }) => time).find((time) => time.kind !== 'measured');
  const [low, high] = (['low', 'high'] as const).map((end) => Math.max(...timed.map(({ time }) => time[end]))) as [
    number,
    number,
  ];
  // An edge that could not be timed may be slower still.
  const said = { note: edge.time.note, remedy: untimed?.reason ?? edge.time.remedy };
  return { edge, time: measured({ value: edge.time.value, low, high: untimed ? Infinity : high }, said) };
}
