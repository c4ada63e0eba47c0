import { join } from 'node:path';
import { InputError } from '../../base/input-error.js';
import { faultsOf } from '../../base/validator.js';
import { consultArchive } from '../../history/earlier-lots.js';
import { reasonText } from '../../language/reason-text.js';
import { t } from '../../language/translate.js';
import { loadLot } from '../../lot/lot.js';
import { LOT_FILE } from '../../lot/names.js';
import type { WrittenLot } from '../../lot/schema.js';
import { onDisk, specFiles } from '../../lot/spec-sources.js';
import { withoutPlaces } from '../../lot/write/amend-lot.js';
import { samplingPlansByClass, type ClassSamplingPlan, type Switches } from '../../sampling/lot-sample.js';
import { SamplingSchema } from '../../sampling/terms.js';
import { messageOf } from '../error-text.js';
import { countsView, type CountView } from '../station/views/station.js';
import type { Workspace } from '../workspace.js';
import type { LotTerms } from './schema.js';
import { writtenTerms } from './written-terms.js';

export interface PlanView extends Omit<ClassSamplingPlan, 'codedWhy'> {
  /** The approval that the switching rules are waiting for. */
  awaits?: 'reducedApproved' | 'resumed';
}

/** What the terms on the form come to. */
export interface TermsPreview {
  /** Empty until enough has been entered. */
  plans: PlanView[];
  /** The visual suite's counts, with what the profile or the chosen class allows on this panel. */
  counts: CountView[];
  fault?: string;
}

/** Asks the archive as a run of this lot would. */
function switchesOf(archive: string, lot: WrittenLot, lotPath: string): Switches | undefined {
  const files = specFiles(onDisk(lotPath));
  const read = (name: string): string => (name === LOT_FILE ? JSON.stringify(lot) : files.read(name));
  return withoutPlaces(() => consultArchive(archive, loadLot(LOT_FILE, { ...files, read })));
}

/** The rules' own wording sends the reader to lot.yaml for an approval, which the form takes itself. */
function planView({ codedWhy, ...plan }: ClassSamplingPlan): PlanView {
  if (plan.discontinued) {
    const why = t(
      'Five lots were rejected under tightened inspection. No lot can be accepted until someone resumes inspection.',
    );
    return { ...plan, why, awaits: 'resumed' };
  }
  if (codedWhy?.details?.some(({ code }) => code === 'reduced-needs-approval')) {
    const why = t('The last {count} lots were accepted. Reduced inspection is allowed once someone approves it.', {
      count: Number(codedWhy.params?.count),
    });
    return { ...plan, why, awaits: 'reducedApproved' };
  }
  return { ...plan, why: codedWhy && reasonText(codedWhy) };
}

function plansOf({ directory, history, isSimulated }: Workspace, terms: LotTerms, saved?: WrittenLot): PlanView[] {
  const lotPath = join(directory.path, '.unsaved');
  const [reducedApproved, resumed] = [terms.reducedApproved, terms.resumed].map((one) =>
    one?.by?.trim() && one.reason?.trim() ? one : undefined,
  );
  const {
    lot = '?',
    profile,
    supplier,
    size = 0,
    sampling,
  } = writtenTerms({ ...terms, reducedApproved, resumed }, lotPath);
  if (!sampling || size < 1 || !Number.isInteger(size) || faultsOf(SamplingSchema, sampling).length > 0) return [];
  if (sampling.severity !== 'auto') return samplingPlansByClass({ ...sampling, lotSize: size });
  if (!profile || !supplier) return [];
  const { simulated, replaces } = saved ?? { simulated: isSimulated };
  const switches = switchesOf(
    history.archive,
    { lot, profile, supplier, size, sampling, simulated, replaces },
    lotPath,
  );
  return samplingPlansByClass({ ...sampling, lotSize: size, switches }).map(planView);
}

/** `saved` is the lot that is being changed. */
export function previewTerms(workspace: Workspace, terms: LotTerms, saved?: WrittenLot): TermsPreview {
  try {
    // The counts are asked for even where they are not shown, so that a faulty profile is told at once.
    const counts = terms.profile ? countsView(workspace.directory, terms.profile, terms.visual?.iso) : [];
    return { counts, plans: plansOf(workspace, terms, saved) };
  } catch (error) {
    if (error instanceof InputError) return { counts: [], plans: [], fault: messageOf(error) };
    throw error;
  }
}
