import type { WrittenPanel } from '../../../test-plan/schema/profile.js';
import { anywhere, wordsOf } from '../phrase.js';
import { allows } from './description.js';
import type { IntervalRow, IntervalTable } from './interval-tables.js';
import type { IntervalKind, SchemeRow, SequenceScheme } from './sequence-schemes.js';

export type PanelHints = Pick<WrittenPanel, 'maker' | 'interface'>;

/** An interval's edges, from a scheme or else from the datasheet's words alone. */
export interface IntervalProposal {
  kind: IntervalKind;
  scheme?: SequenceScheme;
}

interface Fit {
  scheme: SequenceScheme;
  agreeing: IntervalRow[];
  disagreeing: IntervalRow[];
  score: number;
}

const FEWEST_AGREEING = 4;
const AGREEING_FOR_EACH_DISAGREEING = 5;
const COST = { disagreeing: 2, absent: 0.25 };
/** Schemes whose scores are closer than this cannot be told apart by the table. */
const CLEAR_LEAD = 1;

/** The edges that can be proposed for a table's rows, by their ids. */
export function fitSequence(
  table: IntervalTable,
  panel: PanelHints,
  schemes: readonly SequenceScheme[],
): Map<string, IntervalProposal> {
  const fits = schemes.flatMap((scheme) => (mayApply(scheme, table, panel) ? (fitOf(scheme, table) ?? []) : []));
  const leading = best(
    fits.filter(({ scheme }) => !scheme.follows),
    panel,
  );
  const following = best(
    fits.filter(({ scheme }) => leading.some((one) => scheme.follows?.includes(one.scheme.id))),
    panel,
  );
  const proposals = table.rows.flatMap((row) => {
    const proposal =
      agreedOffer([...leading, ...following], row) ?? (row.description.kind && { kind: row.description.kind });
    return proposal ? { row, proposal } : [];
  });
  const isOnlyOne = ({ kind }: IntervalProposal): boolean =>
    proposals.filter(({ proposal }) => proposal.kind.id === kind.id).length === 1;
  return new Map(
    proposals
      .filter(({ row, proposal }) => row.description.kind ?? isOnlyOne(proposal))
      .map(({ row, proposal }) => [row.id, proposal]),
  );
}

function agreedOffer(fits: readonly Fit[], row: IntervalRow): IntervalProposal | undefined {
  const knowing = fits.filter(({ scheme }) => scheme.rows.has(row.name));
  const meanings = new Set(knowing.map(({ scheme }) => scheme.rows.get(row.name)!.kind?.id));
  return meanings.size === 1 ? knowing.flatMap((fit) => offerOf(fit, row) ?? [])[0] : undefined;
}

function isMakers({ makers = [] }: SequenceScheme, { maker }: PanelHints): boolean {
  return makers.some((one) => wordsOf(maker).includes(wordsOf(one)));
}

function mayApply(scheme: SequenceScheme, { isBacklight }: IntervalTable, panel: PanelHints): boolean {
  if (scheme.only_for_makers && !isMakers(scheme, panel)) return false;
  return scheme.table === undefined || (scheme.table === 'backlight') === isBacklight;
}

function isWithin(ms: number, span: string): boolean {
  if (ms === Infinity) return span.endsWith('none');
  const [low, high] = span.split(' to ').map((end) => parseFloat(end)) as [number, number];
  return ms >= low && ms <= high;
}

/** Undefined where the row has neither limits nor words to go by. */
function agrees({ limits, description }: IntervalRow, { kind, min, max }: SchemeRow): boolean | undefined {
  if (kind && !allows(description, kind)) return false;
  if (kind && description.kind) return true;
  return limits && isWithin(limits.min, min) && isWithin(limits.max, max);
}

function fitOf(scheme: SequenceScheme, { rows }: IntervalTable): Fit | undefined {
  const shared = rows.filter(({ name }) => scheme.rows.has(name));
  const agreeing = shared.filter((row) => agrees(row, scheme.rows.get(row.name)!) === true);
  const disagreeing = shared.filter((row) => agrees(row, scheme.rows.get(row.name)!) === false);
  const { size } = scheme.rows;
  // A row that disagrees, where others are absent, is a sign that the rows were numbered anew.
  const mayDiffer =
    !scheme.follows && (shared.length === size || disagreeing.every(({ name }) => name === shared.at(-1)!.name));
  const allowed = mayDiffer ? agreeing.length / AGREEING_FOR_EACH_DISAGREEING : 0;
  const isFit =
    agreeing.length >= Math.max(Math.min(FEWEST_AGREEING, size), size / 2) &&
    disagreeing.length <= allowed &&
    (scheme.needs ?? []).every((name) => agreeing.some((row) => row.name === name));
  const score = agreeing.length - COST.disagreeing * disagreeing.length - COST.absent * (size - shared.length);
  return isFit ? { scheme, agreeing, disagreeing, score } : undefined;
}

/** The fits that the table cannot tell apart, the best first. The interface and then the maker break a tie. */
function best(fits: readonly Fit[], panel: PanelHints): Fit[] {
  const top = Math.max(...fits.map(({ score }) => score));
  const tieBreakers = [
    ({ scheme }: Fit): boolean =>
      scheme.interface !== undefined && anywhere(scheme.interface.toLowerCase()).test(wordsOf(panel.interface ?? '')),
    ({ scheme }: Fit): boolean => isMakers(scheme, panel),
  ];
  return tieBreakers.reduce(
    (left, isPreferred) => (left.some(isPreferred) ? left.filter(isPreferred) : left),
    fits.filter(({ score }) => top - score < CLEAR_LEAD).sort((a, b) => b.score - a.score),
  );
}

/** A row that shows nothing gets its edges only from a scheme with which no other row disagrees. */
function offerOf({ scheme, agreeing, disagreeing }: Fit, row: IntervalRow): IntervalProposal | undefined {
  const kind = scheme.rows.get(row.name)?.kind;
  if (!kind || (row.description.kind && row.description.kind.id !== kind.id)) return undefined;
  return agreeing.includes(row) || disagreeing.length === 0 ? { kind, scheme } : undefined;
}
