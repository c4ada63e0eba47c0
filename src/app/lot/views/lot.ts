import { InputError } from '../../../base/input-error.js';
import type { Notice } from '../../../base/notice.js';
import type { LotVerdict } from '../../../judge/unit-verdict.js';
import { titleText } from '../../../language/title-text.js';
import { plural, t } from '../../../language/translate.js';
import { formsFileOf } from '../../../lot/saved-forms.js';
import type { SheetOptions, WrittenLot } from '../../../lot/schema.js';
import { messageOf } from '../../error-text.js';
import type { LotDigest, SomeUnits, UnitDigest } from '../judging/digest.js';
import type { Judged } from '../judging/watched-lot.js';
import type { SealedRun } from '../sealing/find-run.js';
import { reachView, type ReachView } from './caveats.js';
import { noticeView, type NoticeView } from './notices.js';
import { withCellNames } from './place-text.js';
import { questionView, type QuestionView } from './questions.js';
import { explained, type Explained } from './remedies.js';
import { sampleViews, type SampleView } from './samples.js';
import { checksById, resultView, type ResultView } from './units.js';

interface Titled {
  id: string;
  title: string;
}

export interface FailureView extends Titled {
  count: number;
  isWaivable: boolean;
  worst: (ResultView & { serial: string })[];
}

export interface UnprovedView extends SomeUnits, Explained {
  checks: Titled[];
}

export interface UnmeasuredView extends SomeUnits {
  section: string;
  checks: Titled[];
}

export interface JudgedLotView
  extends ReachView, Pick<WrittenLot, 'lot' | 'supplier' | 'operator' | 'simulated' | 'replaces' | 'profile'> {
  kind: 'judged';
  model: string;
  isDraft: boolean;
  verdict: LotVerdict;
  verdictIfWaived?: LotVerdict;
  /** Why the lot has its verdict. */
  reasons: Explained[];
  /** The lot's last run. Unless `isSealed`, the lot has changed since. */
  run?: SealedRun & { by?: string };
  isSealed: boolean;
  samples: SampleView[];
  counts: Record<UnitDigest['verdict'], number>;
  questions: QuestionView[];
  /** Whether answers are remembered for later lots. */
  remembersAnswers: boolean;
  failures: FailureView[];
  unproved: UnprovedView[];
  unmeasured: UnmeasuredView[];
  notices: NoticeView[];
  unshownNotices: number;
  setAside: { name: string; reason: string }[];
  sheetOptions: SheetOptions;
}

/** A lot that cannot be judged at all. */
export interface BrokenLotView {
  kind: 'broken';
  problems: string[];
  run?: SealedRun;
}

export type LotView = JudgedLotView | BrokenLotView;

// The page shows each of these in full, with its controls.
const SHOWN_ELSEWHERE = ['data-not-judged', 'more-not-judged', 'profile-is-draft', 'no-units'];

function reasonViews({ reasons, notices, isDraft, units, verdict }: LotDigest): Explained[] {
  const stopping = notices
    .filter(({ outcome }) => outcome === 'stops-accept')
    .reduce((sum, { code, params }) => sum + (code === 'files-not-placed' ? Number(params!.count) : 1), 0);
  const own = [
    verdict === 'incomplete' &&
      stopping > 0 &&
      plural(stopping, 'One thing must be settled first.', '{count} things must be settled first.'),
    isDraft && t("The panel's limits are not reviewed yet."),
    units.length === 0 && t('No unit has been found yet.'),
  ];
  return [
    ...own.flatMap((text) => (text ? { text, remedies: [] } : [])),
    ...reasons.filter(({ code }) => !SHOWN_ELSEWHERE.includes(code)).map(explained),
  ];
}

function findings(digest: LotDigest): Pick<JudgedLotView, 'failures' | 'unproved' | 'unmeasured'> {
  const checks = checksById(digest);
  const titled = (id: string): Titled => ({ id, title: titleText(checks.get(id)!.title) });
  return {
    failures: digest.failures.map(({ id, count, isWaivable, worst }) => ({
      ...titled(id),
      count,
      isWaivable,
      worst: worst.map(({ serial, result }) => ({ serial, ...resultView(result, checks.get(id)!) })),
    })),
    unproved: digest.unproved.map(({ ids, count, serials, reason }) => ({
      count,
      serials,
      checks: ids.map(titled),
      ...explained(reason),
    })),
    unmeasured: digest.unmeasured.map(({ ids, count, serials }) => ({
      count,
      serials,
      section: titleText(checks.get(ids[0]!)!.section),
      checks: ids.map(titled),
    })),
  };
}

export function lotView({ run, ...judged }: Judged): LotView {
  if ('problems' in judged)
    return {
      kind: 'broken',
      run,
      problems: judged.problems.map((problem) => withCellNames(messageOf(new InputError(problem)))),
    };
  const { digest, questions, isSealed } = judged;
  const { lot, supplier, operator, simulated, replaces, profile } = digest.lot;
  const count = (wanted: string): number => digest.units.filter(({ verdict }) => verdict === wanted).length;
  const isAsked = (notice: Notice): boolean =>
    questions.some(({ notice: own }) => own.where === notice.where && own.code === notice.code);
  return {
    kind: 'judged',
    lot,
    supplier,
    operator,
    simulated,
    replaces,
    profile,
    model: digest.model,
    isDraft: digest.isDraft,
    verdict: digest.verdict,
    verdictIfWaived: digest.verdictIfWaived,
    reasons: reasonViews(digest),
    ...reachView(digest, judged.unjudged),
    run: run && { ...run, by: digest.run.sealedBy },
    isSealed,
    samples: sampleViews(digest),
    counts: { fail: count('fail'), incomplete: count('incomplete'), pass: count('pass') },
    questions: questions.map(questionView),
    remembersAnswers: formsFileOf(digest.lot) !== undefined,
    ...findings(digest),
    notices: digest.notices
      .filter((notice) => notice.code !== 'saved-answers-used' && !isAsked(notice))
      .map(noticeView),
    unshownNotices: digest.noticeCount - digest.notices.length,
    setAside: Object.entries(digest.lot.set_aside ?? {}).map(([name, reason]) => ({ name, reason })),
    sheetOptions: digest.lot.sheets ?? {},
  };
}
