import { archivedRuns } from '../archive/list-runs.js';
import type { RunSummary } from '../archive/seal.js';
import { didYouMean, suggestion } from '../base/did-you-mean.js';
import { InputError } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import type { Lot } from '../lot/lot.js';
import type { Switches } from '../sampling/lot-sample.js';
import { switchSeverity, type PastLot } from '../sampling/switching.js';
import { familiesOf } from './corrections.js';
import { nameKey } from './names.js';

export type Subject = Pick<RunSummary, 'lot' | 'supplier' | 'maker' | 'model' | 'simulated' | 'replaces'>;

/**
 * The first inspection of each other lot of a supplier's panel, oldest first. That is the lot's first run with a sampling
 * plan and a verdict, so running it again changes nothing; only a correction does. A correction is itself judged on the
 * lots that came before the run that it replaces.
 */
export function earlierLots(runs: readonly RunSummary[], subject: Subject): PastLot[] {
  const lots = new Map<string, PastLot>();
  const isSame = (run: RunSummary, field: 'lot' | 'supplier' | 'maker' | 'model'): boolean =>
    nameKey(run[field]) === nameKey(subject[field]);
  for (const family of familiesOf(runs)) {
    if (family.some(({ id }) => id === subject.replaces)) break;
    const run = family.at(-1)!;
    const isAlike =
      run.simulated === subject.simulated &&
      (['supplier', 'maker', 'model'] as const).every((field) => isSame(run, field));
    const isInspection = !run.resubmitted && run.verdict !== 'incomplete' && run.classes.length > 0;
    if (isAlike && isInspection && !isSame(run, 'lot') && !lots.has(nameKey(run.lot))) lots.set(nameKey(run.lot), run);
  }
  return [...lots.values()];
}

function checkReplacedRun(
  runs: readonly RunSummary[],
  { replaces, simulated }: Subject,
  lot: Lot,
  archive: string,
): void {
  const cited = runs.find(({ id }) => id === replaces);
  const place = lot.at('replaces', 'run');
  if (!cited) {
    const ids = runs.map(({ id }) => id);
    const named = ids.find((id) => replaces?.includes(id));
    const fix = named
      ? ` Write only its id, ${named}.`
      : didYouMean(replaces ?? '', ids) || " Copy the id from the head of that run's report, and check --out.";
    throw new InputError({
      place,
      ...coded(
        'replaced-run-unknown',
        { run: replaces, archive, near: named ?? suggestion(replaces ?? '', ids) },
        `there is no run ${replaces} in the archive ${archive}.${fix}`,
      ),
    });
  }
  if (cited.simulated !== simulated)
    throw new InputError({
      place,
      ...coded('replaced-run-simulated', {}, 'a simulated run and a real one cannot replace each other. Check the id.'),
    });
}

/** Checks the run that a correction cites, and applies the switching rules. It reads the ledger, never the database. */
export function consultArchive(archive: string, lot: Lot): Switches | undefined {
  const { sampling, replaces, supplier, simulated = false } = lot.value;
  if (sampling?.severity !== 'auto' && !replaces) return undefined;
  const { maker, model } = lot.plan.profile.panel;
  const subject = { lot: lot.value.lot, supplier, maker, model, simulated, replaces: replaces?.run };
  const { runs, damage } = archivedRuns(archive);
  if (replaces) checkReplacedRun(runs, subject, lot, archive);
  if (sampling?.severity !== 'auto') return undefined;
  if (damage) {
    const message = 'the earlier lots cannot be trusted. Restore the archive from a backup, or state the severity.';
    throw new InputError(...damage.problems, {
      place: lot.at('sampling', 'severity'),
      ...coded('earlier-lots-damaged', {}, message),
    });
  }
  const history = earlierLots(runs, subject);
  return { major: switchSeverity(history, 'major', sampling), minor: switchSeverity(history, 'minor', sampling) };
}
