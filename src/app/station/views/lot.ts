import { countText } from '../../../base/number-text.js';
import type { LotVerdict, UnitVerdict } from '../../../judge/unit-verdict.js';
import type { Message } from '../guide.js';
import type { Inspection } from '../inspection.js';
import type { Ledger } from '../lot/ledger.js';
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
  message?: Message;
  unit?: UnitView;
  last?: VerdictView;
  isFinishing: boolean;
  finished?: { verdict: LotVerdict; reasons: string[]; report: string };
}

function verdictView(ledger: Ledger, serial: string): VerdictView {
  const { verdict, checks } = ledger.unit(serial).record;
  const having = (wanted: string): typeof checks => checks.filter(({ status }) => status === wanted);
  const [failed, open, passed] = [having('fail'), having('incomplete'), having('pass')];
  const counts = [
    `${passed.length} of ${countText(failed.length + open.length + passed.length, 'check')} passed`,
    failed.length > 0 && `${failed.length} failed`,
    open.length > 0 && `${open.length} not proved`,
  ];
  const findings = [...failed, ...open].map((result) =>
    resultView(
      ledger.lot.plan.checks.find(({ quantity }) => quantity.id === result.id)!,
      result,
    ),
  );
  return { serial, verdict, summary: counts.filter(Boolean).join(', '), findings };
}

export function lotView({ log: { ledger, progress }, guide, message, isFinishing, plans }: Inspection): LotView {
  const { value, plan } = ledger.lot;

  const { last, finished, added, operator } = progress;
  return {
    ...{ lot: value.lot, panel: plan.profile.panel.model, operator, isFinishing, finished },
    sampleSize: plans.length > 0 ? Math.max(...plans.map(({ sampleSize }) => sampleSize)) : undefined,
    plan: plans.flatMap(({ class: name, sampleSize, accept, reject, severity = 'normal', discontinued, why }) => [
      `${name === 'major' ? 'Major' : 'Minor'}: n ${sampleSize}, Ac ${accept}, Re ${reject}${severity === 'normal' ? '' : `, ${severity}`}`,
      ...(discontinued && why ? [why] : []),
    ]),
    subsamples: subsampleLines(ledger),
    units: [...ledger.units.values()].flatMap(({ serial, record }) =>
      serial === guide?.serial ? [] : { serial, verdict: record.verdict },
    ),
    optional: plan.checks.flatMap(({ optional, isSubsampled, section, quantity: { id, title } }) =>
      optional || isSubsampled ? { id, title, section, isAdded: added.includes(id) } : [],
    ),
    message: guide ? guide.message : message,
    unit: guide && unitView(guide),
    last: !guide && last !== undefined && ledger.has(last) ? verdictView(ledger, last) : undefined,
  };
}
