import type { FinishedLot } from '../lot/progress.js';
import { countText } from '../../../base/number-text.js';
import type { UnitVerdict } from '../../../judge/unit-verdict.js';
import type { OperatorMessage } from '../operator-message.js';
import type { Inspection } from '../inspection.js';
import type { LotState } from '../lot/lot-state.js';
import { subsampleLines } from '../subsamples.js';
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
  panel: string;
  operator?: string;
  /** How many units the sampling plan asks for. */
  sampleSize?: number;
  plan: string[];
  subsamples: string[];
  units: { serial: string; verdict: UnitVerdict }[];
  optional: { id: string; title: string; section: string; isAdded: boolean }[];
  message?: OperatorMessage;
  unit?: UnitView;
  last?: VerdictView;
  isFinishing: boolean;
  finished?: FinishedLot;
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
  samplingPlans,
}: Inspection): LotView {
  const { value, plan } = state.lot;

  const { last, finished, added, operator } = progress;
  return {
    lot: value.lot,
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
    units: [...state.units.values()].flatMap(({ serial, record }) =>
      serial === session?.serial ? [] : { serial, verdict: record.verdict },
    ),
    optional: plan.checks.flatMap(({ optional, isSubsampled, section, quantity: { id, title } }) =>
      optional || isSubsampled ? { id, title, section, isAdded: added.includes(id) } : [],
    ),
    message: finishing ? { tone: 'info', text: finishing } : session ? session.message : message,
    unit: session && unitView(session),
    last: !session && last !== undefined && state.has(last) ? verdictView(state, last) : undefined,
  };
}
