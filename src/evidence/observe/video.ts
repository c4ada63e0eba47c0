import type { CapturedSignals } from '../../measure/sequence/intervals.js';
import { measureVideoTiming, type VideoSignals } from '../../measure/video/video-timing.js';
import { TIMING_MEASURES, type TimingMeasure } from '../../test-plan/schema/quantity.js';
import type { SpanSketch } from '../sketch.js';
import type { Findings } from './findings.js';

export const TIMING_UNITS: Record<TimingMeasure, string> = {
  pixel_clock: 'Hz',
  frame_rate: 'Hz',
  h_total: 'clocks',
  h_active: 'clocks',
  h_blank: 'clocks',
  v_total: 'lines',
  v_active: 'lines',
  v_blank: 'lines',
};

export function observeVideo(findings: Findings, captured: CapturedSignals): void {
  const { plan, file } = findings;
  const signals: VideoSignals = {};
  const lanes = [];
  const faults = [];
  for (const id of ['de', 'hsync', 'vsync', 'clock'] as const) {
    const signal = plan.signals.get(id)!;
    const trace = captured.trace(signal);
    if (trace && 'values' in trace) lanes.push({ title: signal.title, trace: (signals[id] = trace) });
    else if (trace) faults.push(trace);
  }
  const { values, line, frame } = measureVideoTiming(signals, { hActive: plan.profile.panel.pixels.h });
  const expected = !Object.values(values).some(({ kind }) => kind === 'measured');
  const spans: Record<'h' | 'v', SpanSketch[]> = { h: [], v: [] };
  for (const quantity of findings.wanted(TIMING_MEASURES)) {
    const measure = quantity.capture.measure as TimingMeasure;
    const found = values[measure].kind === 'absent' ? (faults[0] ?? values[measure]) : values[measure];
    const own = findings.add(quantity, found, TIMING_UNITS[measure], { expected });
    const axis = measure.startsWith('h_') ? 'h' : 'v';
    const cycle = axis === 'h' ? line : frame;
    if (own.kind !== 'measured' || !cycle || measure === 'pixel_clock') continue;
    const fromS = measure.endsWith('blank') ? cycle.activeToS : cycle.fromS;
    const toS = measure.endsWith('active') ? cycle.activeToS : cycle.toS;
    const lane = signals.de!;
    spans[axis].push({
      quantity,
      value: own.value,
      fromS,
      toS,
      fromLane: lane,
      toLane: lane,
      isPeriod: measure === 'frame_rate',
    });
  }
  for (const [axis, cycle, title] of [
    ['h', line, 'One line'],
    ['v', frame, 'One frame'],
  ] as const) {
    if (!cycle) continue;
    const length = cycle.toS - cycle.fromS;
    findings.sketches.push({
      title,
      file,
      lanes,
      window: [cycle.fromS - 0.2 * length, cycle.toS + 0.6 * length],
      spans: spans[axis],
      levels: [],
    });
  }
  if (!line && !frame && lanes.length > 0)
    findings.sketches.push({ title: 'Video timing', file, lanes, spans: [], levels: [] });
}
