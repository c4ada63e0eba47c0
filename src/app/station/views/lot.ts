import { basename } from 'node:path';
import { countText } from '../../../base/number-text.js';
import { serialKey } from '../../../base/serial.js';
import type { UnitVerdict } from '../../../judge/unit-verdict.js';
import type { Inspection } from '../inspection.js';
import type { LotState } from '../lot/lot-state.js';
import type { FinishedLot } from '../lot/progress.js';
import type { OperatorMessage } from '../operator-message.js';
import { subsampleLines } from '../subsamples.js';
import type { RackedPanelView } from './rack.js';
import type { SealingQuestion, StandingView } from './standing.js';
import { resultView, type ResultView } from './results.js';
import { unitView, type UnitView } from './unit.js';

export interface VerdictView {
  serial: string;
  verdict: UnitVerdict;
  summary: string;
  /** What failed, then what was not proved. */
  findings: ResultView[];
}

export interface LotView {
  lot: string;
  /** In the folder of lots, for /lots/FOLDER. */
  folder: string;
  panel: string;
  operator?: string;
  /** How many units the sampling plan asks for. */
  sampleSize?: number;
  plan: string[];
  subsamples: string[];
  /** The latest units, and the latest of those that did not pass. The one on the bench is left out. */
  units: { serial: string; verdict: UnitVerdict }[];
  /** Of all the units, listed or not. */
  counts: Record<UnitVerdict, number>;
  optional: { id: string; title: string; section: string; isAdded: boolean }[];
  message?: OperatorMessage;
  unit?: UnitView;
  last?: VerdictView;
  isFinishing: boolean;
  /** Set while the lot is sealed as it stands. Its report is at /report/index.html. */
  finished?: FinishedLot;
  /** The address of that run's PDF, if it has one. */
  pdf?: string;
  standing?: StandingView;
  /** Set where the page must ask before it sends `finish`. */
  beforeSealing?: SealingQuestion;
  /** The panels that are warming up, the first to be lit first. Left out where the lot times no warm-up. */
  rack?: RackedPanelView[];
  /** The units that were voided, each with a sentence on who did it and why. */
  voided?: { serial: string; text: string; hadFailed: boolean }[];
}

const MAX_LISTED = 100;

function unitList({ units }: LotState, onBench: string | undefined): Pick<LotView, 'units' | 'counts'> {
  const excluded = onBench === undefined ? undefined : units.get(serialKey(onBench));
  const counts = { pass: 0, fail: 0, incomplete: 0 };
  const listed: LotView['units'] = [];
  for (const unit of [...units.values()].reverse()) {
    if (unit === excluded) continue;
    const { serial, verdict } = unit;
    counts[verdict]++;
    if (listed.length < MAX_LISTED || (verdict !== 'pass' && counts[verdict] <= MAX_LISTED))
      listed.push({ serial, verdict });
  }
  return { units: listed.reverse(), counts };
}

function verdictView(state: LotState, serial: string): VerdictView {
  const { verdict, checks } = state.unit(serial).record;
  const having = (wanted: string): typeof checks => checks.filter(({ status }) => status === wanted);
  const failed = having('fail');
  const open = having('incomplete');
  const passed = having('pass');
  const counts = [
    `${passed.length} of ${countText(failed.length + open.length + passed.length, 'check')} passed`,
    failed.length > 0 && `${failed.length} failed`,
    open.length > 0 && `${open.length} not proved`,
  ];
  const findings = [...failed, ...open].map((result) =>
    resultView(
      state.lot.plan.checks.find(({ quantity }) => quantity.id === result.id)!,
      result,
    ),
  );
  return { serial, verdict, summary: counts.filter(Boolean).join(', '), findings };
}

export function lotView({
  writer: { state, progress },
  session,
  message,
  finishing,
  finished,
  samplingPlans,
}: Inspection): LotView {
  const { value, plan } = state.lot;

  const { last, added, operator } = progress;
  return {
    lot: value.lot,
    folder: basename(state.folder),
    panel: plan.profile.panel.model,
    operator,
    isFinishing: finishing !== undefined,
    finished,
    sampleSize: samplingPlans.length > 0 ? Math.max(...samplingPlans.map(({ sampleSize }) => sampleSize)) : undefined,
    plan: samplingPlans.flatMap(
      ({ class: name, sampleSize, accept, reject, severity = 'normal', discontinued, why }) => [
        `${name === 'major' ? 'Major' : 'Minor'}: n ${sampleSize}, Ac ${accept}, Re ${reject}${severity === 'normal' ? '' : `, ${severity}`}`,
        ...(discontinued && why ? [why] : []),
      ],
    ),
    subsamples: subsampleLines(state),
    ...unitList(state, session?.serial),
    optional: plan.checks.flatMap(({ optional, isSubsampled, section, quantity: { id, title } }) =>
      optional || isSubsampled ? { id, title, section, isAdded: added.includes(id) } : [],
    ),
    message: finishing ? { tone: 'info', text: finishing } : session ? session.message : message,
    unit: session && unitView(session),
    last: !session && last !== undefined && state.has(last) ? verdictView(state, last) : undefined,
  };
}
