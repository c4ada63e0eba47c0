import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { serialKey } from '../../../base/serial.js';
import type { UnitVerdict } from '../../../judge/unit-verdict.js';
import { reasonText } from '../../../language/reason-text.js';
import { titleText } from '../../../language/title-text.js';
import { currentLanguage, plural, t } from '../../../language/translate.js';
import { describeSerialChange } from '../../../lot/serial-changes.js';
import { REPORT_FILES } from '../../../report/file-names.js';
import { readSealNote } from '../../lot/sealing/seal-note.js';
import type { Inspection } from '../inspection.js';
import type { LotState } from '../lot/lot-state.js';
import type { FinishedLot } from '../lot/progress.js';
import type { OperatorMessage } from '../operator-message.js';
import { rackView, type RackedPanelView } from './rack.js';
import { planLines, sealingQuestion, standingView, type SealingQuestion, type StandingView } from './standing.js';
import { verdictView, type UnitDetailView } from './unit-detail.js';
import { unitView, type UnitView } from './unit.js';

export type VerdictView = Pick<UnitDetailView, 'serial' | 'verdict' | 'summary' | 'findings'>;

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
  /** The latest units, and the latest of those that did not pass. The one on the bench is left out unless it has failed. */
  units: { serial: string; verdict: UnitVerdict }[];
  /** Of all the units, listed or not. */
  counts: Record<UnitVerdict, number>;
  optional: { id: string; title: string; section: string; isAdded: boolean }[];
  message?: OperatorMessage;
  unit?: UnitView;
  last?: VerdictView;
  /** Something in its folder was not judged, and the lot's page can settle it. */
  hasQuestions: boolean;
  isFinishing: boolean;
  /** Set while the lot is sealed as it stands. Its report is at /report/index.html. */
  finished?: FinishedLot;
  /** The address of that run's PDF, if it has one. */
  pdf?: string;
  standing?: StandingView;
  /** Set where the page must ask before it sends `finish`. */
  beforeSealing?: SealingQuestion;
  /** The lot was sealed before, and is not sealed as it stands. */
  wasSealed: boolean;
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
    if (unit === excluded && unit.verdict !== 'fail') continue;
    const { serial, verdict } = unit;
    counts[verdict]++;
    if (listed.length < MAX_LISTED || (verdict !== 'pass' && counts[verdict] <= MAX_LISTED))
      listed.push({ serial, verdict });
  }
  return { units: listed.reverse(), counts };
}

function voidedUnits({ lot }: LotState): LotView['voided'] {
  const voids = (lot.value.serial_changes ?? []).filter((change) => change.corrected_to === undefined);
  return voids.slice(-MAX_LISTED).map((change) => ({
    serial: change.serial,
    text: reasonText(describeSerialChange(change)),
    hadFailed: change.failed !== undefined,
  }));
}

export function lotView(inspection: Inspection): LotView {
  const { writer, session, message, finishing, finished, samplingPlans } = inspection;
  const { state, progress } = writer;
  const { value, plan } = state.lot;
  const { last, added, operator } = progress;
  const standing = standingView(inspection);
  const { units, counts } = unitList(state, session?.serial);
  const hasPdf = finished && existsSync(join(dirname(finished.report), REPORT_FILES.pdf));
  return {
    lot: value.lot,
    folder: basename(state.folder),
    panel: plan.profile.panel.model,
    operator,
    hasQuestions: state.blockingNotices.length > 0 || inspection.readFault !== undefined,
    isFinishing: finishing !== undefined,
    finished,
    pdf: hasPdf ? `/report/${REPORT_FILES.pdf}` : undefined,
    standing,
    beforeSealing: session || finished ? undefined : sealingQuestion(inspection, standing, counts),
    wasSealed: !session && !finished && readSealNote(state.folder) !== undefined,
    rack: rackView(inspection),
    voided: voidedUnits(state),
    sampleSize: samplingPlans.length > 0 ? Math.max(...samplingPlans.map(({ sampleSize }) => sampleSize)) : undefined,
    plan: samplingPlans.flatMap(planLines),
    subsamples: standing.subsamples.map(({ suite, title, settled, size }) => {
      const name = currentLanguage() === 'en' ? suite : title;
      return size === 0
        ? t('{suite}: not inspected', { suite: name })
        : plural(size, '{suite}: {settled} of {count} unit', '{suite}: {settled} of {count} units', {
            suite: name,
            settled,
          });
    }),
    units,
    counts,
    optional: plan.checks.flatMap(({ optional, isSubsampled, section, quantity: { id, title } }) =>
      optional || isSubsampled
        ? { id, title: titleText(title), section: titleText(section), isAdded: added.includes(id) }
        : [],
    ),
    message: finishing ? { tone: 'info', text: finishing } : session ? session.message : message,
    unit: session && unitView(session),
    last: !session && last !== undefined && state.has(last) ? verdictView(state, last) : undefined,
  };
}
