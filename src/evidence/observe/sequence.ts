import { boundsOf } from '../../measure/sequence/fixed-limits.js';
import { measureInterval, spacingFor, type CapturedSignals } from '../../measure/sequence/intervals.js';
import type { Trace } from '../../measure/trace.js';
import type { SequenceInterval } from '../../test-plan/sequence.js';
import type { Signal } from '../../test-plan/signals.js';
import type { CaptureContext } from '../close-ups.js';
import type { SpanSketch } from '../sketch.js';
import type { Findings } from './findings.js';

export function observeSequence(findings: Findings, captured: CapturedSignals): void {
  const { plan, file } = findings;
  const traceOf = (signal: Signal): Trace => captured.trace(signal) as Trace;
  const spansOf = (interval: SequenceInterval): SpanSketch[] => {
    const quantity = plan.quantities.get(interval.id)!;
    const { from, to } = interval;
    const expected = !from.event.startsWith('step') && [from, to].every(({ signal }) => captured.trace(signal));
    const spacingS = spacingFor(captured, interval);
    return measureInterval(captured, interval, boundsOf(plan, interval.id, 's', 'inner')).flatMap(({ time, span }) => {
      const context: CaptureContext = { atS: span?.fromS, expected, spacingS };
      const own = findings.add(quantity, time, 's', context);
      if (own.kind !== 'measured' || !span) return [];
      return [{ quantity, value: own.value, ...span, fromLane: traceOf(from.signal), toLane: traceOf(to.signal) }];
    });
  };
  const spans = plan.intervals.flatMap(spansOf);
  const used = new Set(plan.intervals.flatMap(({ from, to }) => [from.signal, to.signal]));
  const lanes = [...plan.signals.values()].flatMap((signal) => {
    const trace = used.has(signal) ? captured.trace(signal) : undefined;
    return trace && 'values' in trace ? [{ title: signal.title, trace }] : [];
  });
  if (lanes.length > 0)
    findings.sketches.push({ title: 'Power sequence', file, lanes, window: 'stretched', spans, levels: [] });
}
