import { memoize } from '../../base/memoize.js';
import { STATUSES } from '../../judge/check-result.js';
import type { CheckRecord, RecordHead, UnitRecord } from '../../record/record.js';
import { undeclaredPlot } from '../../test-plan/undeclared.js';
import { chromaticityChart, type ColourPoint } from '../charts/chromaticity.js';
import { luminanceMap } from '../charts/luminance-map.js';
import { waveformChart } from '../charts/waveform.js';
import type { Markup } from '../markup.js';
import { CONFIDENCE_WORDS } from './wording.js';

export interface Figure {
  title: string;
  caption: string;
  chart: Markup;
}

const pointSets = memoize(({ points, profile }: RecordHead) =>
  Object.keys(profile.points ?? {}).map((name) => ({ name, members: points.filter(({ set }) => set === name) })),
);

/** The largest set of points of which at least half were read, or else the one with most. */
export function luminanceFigure(record: RecordHead, { luminance }: UnitRecord): Figure | undefined {
  const { profile } = record;
  const sets = pointSets(record).map(({ name, members }) => ({
    name,
    members,
    read: members.filter(({ id }) => id in luminance).length,
  }));
  const [best] = sets.sort((a, b) => b.read - a.read || a.members.length - b.members.length);
  if (!best || best.read === 0) return undefined;
  const { confidence, source } = profile.points![best.name]!;
  return {
    title: `Luminance at ${best.members.length} points`,
    caption: `In cd/m², with each point's share of the brightest. Positions: ${source}, ${CONFIDENCE_WORDS[confidence]}.`,
    chart: luminanceMap(best.members, luminance, profile.panel.active_area),
  };
}

/** The ids of the two checks that make each colour of the chromaticity diagram. */
const colourPairs = memoize(({ version, checks }: RecordHead): { name: string; xId: string; yId: string }[] => {
  const plotted = checks.flatMap((check) => {
    const plot = version === 1 ? undeclaredPlot(check.id, check) : check.plot;
    return plot ? { id: check.id, ...plot } : [];
  });
  return plotted.flatMap(({ id, chromaticity, axis }) => {
    const y = plotted.find((other) => other.chromaticity === chromaticity && other.axis === 'y');
    return axis === 'x' && y ? { name: chromaticity, xId: id, yId: y.id } : [];
  });
});

export function colourFigure(record: RecordHead, { checks }: UnitRecord): Figure | undefined {
  const colours: ColourPoint[] = [];
  for (const { name, xId, yId } of colourPairs(record)) {
    const x = checks.find(({ id }) => id === xId);
    const y = checks.find(({ id }) => id === yId);
    if (typeof x?.value !== 'number' || typeof y?.value !== 'number') continue;
    const status = STATUSES.find((candidate) => candidate === x.status || candidate === y.status)!;
    colours.push({ name, status, x: x.value, y: y.value, xLimits: x.limits, yLimits: y.limits });
  }
  if (colours.length === 0) return undefined;
  return {
    title: 'Chromaticity',
    caption: 'CIE 1931 x, y. Each colour is enlarged in its tolerance box.',
    chart: chromaticityChart(colours),
  };
}

export function captureFigures({ checks }: RecordHead, { plots }: UnitRecord): (Figure & { isSequence: boolean })[] {
  const definitionOf = (id: string): CheckRecord | undefined => checks.find((check) => check.id === id);
  const nameOf = (id: string): string =>
    definitionOf(id)?.edges ? id.toUpperCase().replaceAll('_', ' ') : (definitionOf(id)?.title ?? id);
  const stretched =
    ' Time is stretched between edges so that every interval shows; the axis gives the length of each stretch.';
  const figures = plots.map((plot) => ({
    title: plot.title,
    caption: `From ${plot.file}.${plot.segments.length > 1 ? stretched : ''}`,
    chart: waveformChart(plot, nameOf),
    // The sequences come in the order of the datasheet's table.
    rank: checks.findIndex(({ id, edges }) => edges && plot.spans.some(({ check }) => check === id)),
  }));
  return figures.sort((a, b) => a.rank - b.rank).map((figure) => ({ ...figure, isSequence: figure.rank >= 0 }));
}
