import { withHyphens } from '../../base/day.js';
import { listOf } from '../../base/schema-parts.js';
import { parseYaml } from '../../base/yaml/document.js';
import { findLotFile } from '../../lot/lot-folder.js';
import { LotSchema, type WrittenLot } from '../../lot/schema.js';
import { onDisk, specFiles } from '../../lot/spec-sources.js';
import { dotTermsIn } from './dot-profile.js';
import { asInForm } from './references.js';
import type { LotTerms } from './schema.js';

/** lot.yaml alone, so that a lot whose profile has gone can still be given another. */
export function readWrittenLot(lotPath: string): WrittenLot {
  const file = findLotFile(lotPath);
  return parseYaml(specFiles(onDisk(lotPath)).read(file), file, LotSchema, 'allowed').value;
}

/** A lot as its form shows it. */
export function termsOf(written: WrittenLot, lotPath: string): LotTerms {
  const { sampling, report = {}, conditions = {}, instruments = [] } = written;
  const dots = dotTermsIn(lotPath, written.profile);
  const suites = listOf(written.suites ?? 'incoming');
  const isVisual = suites.includes('visual');
  return {
    lot: written.lot,
    profile: asInForm(dots?.base ?? written.profile, lotPath),
    suites: suites.filter((suite) => suite !== 'visual').map((suite) => asInForm(suite, lotPath)),
    operator: written.operator,
    supplier: written.supplier,
    purchaseOrder: written.purchase_order,
    partNumber: written.part_number,
    received: report.received && withHyphens(report.received),
    tested: written.date && withHyphens(written.date),
    size: written.size,
    sampling: sampling && {
      level: sampling.level,
      severity: sampling.severity,
      aql: sampling.aql,
      plan: sampling.plan,
    },
    sample: sampling?.sample,
    resubmitted: sampling?.resubmitted,
    reducedApproved: sampling?.reduced_approved,
    resumed: sampling?.resumed,
    subsamples: written.subsamples,
    visual: dots?.visual ?? (isVisual ? { most: {} } : undefined),
    instruments: instruments.map((one) =>
      typeof one === 'string'
        ? { name: one }
        : { ...one, calibration_due: one.calibration_due && withHyphens(one.calibration_due) },
    ),
    conditions: Object.fromEntries(Object.entries(conditions).map(([id, value]) => [id, String(value)])),
    laboratory: report.laboratory,
    address: report.address,
    authorisedBy: report.authorised_by,
    notes: written.notes,
  };
}
