import { endOf, startOf, type Trace } from '../measure/trace.js';
import { PLOT_COLUMNS, thinned } from '../record/thin-trace.js';
import { chromaticityChart } from './charts/chromaticity.js';
import { waveformChart } from './charts/waveform.js';
import { renderer } from './templates.js';

export interface ShownFile {
  name: string;
  /** What `inspect` says of it. */
  lines: readonly string[];
  traces?: readonly Trace[];
  colours?: Record<string, { x: number; y: number }>;
}

/** A page that shows one file as it was read, with nothing judged. */
export function filePage({ name, lines, traces = [], colours = {} }: ShownFile): string {
  const segments = [
    { fromS: Math.min(...traces.map(startOf)), toS: Math.max(...traces.map(endOf)), columns: PLOT_COLUMNS },
  ];
  const lanes = traces.map((trace) => thinned(trace, trace.name, segments));
  const points = Object.entries(colours).map(([colour, point]) => ({
    name: colour,
    status: 'info' as const,
    ...point,
  }));
  const file = {
    name,
    description: lines.join('\n'),
    waveform: lanes.length > 0 && waveformChart({ title: name, file: name, segments, lanes, spans: [], lines: [] }),
    chromaticity: points.length > 0 && chromaticityChart(points),
  };
  return renderer()('page', { title: name, file });
}
