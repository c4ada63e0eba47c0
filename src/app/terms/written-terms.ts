import type { WrittenLot } from '../../lot/schema.js';
import { CONDITION_IDS, CONDITIONS } from '../../test-plan/conditions.js';
import { withoutBlanks } from '../without-blanks.js';
import { asInLot } from './references.js';
import type { LotTerms } from './schema.js';

/** A bare number gets the unit that its field shows. */
function conditionsOf({ conditions = {} }: LotTerms): WrittenLot['conditions'] {
  return Object.fromEntries(
    CONDITION_IDS.map((id) => {
      const text = conditions[id]?.normalize('NFKC').trim() ?? '';
      return [id, /\d$/.test(text) ? `${text} ${CONDITIONS[id].unit}` : text];
    }),
  );
}

/** The keys of lot.yaml that the form shows, for a lot in this folder. They are not checked yet. */
export function writtenTerms(terms: LotTerms, lotPath: string): WrittenLot {
  const { sampling, sample, resubmitted, reducedApproved, resumed, laboratory, address, received } = terms;
  const suites = new Set([...terms.suites, ...(terms.visual ? ['visual'] : [])]);
  const written = withoutBlanks({
    lot: terms.lot,
    profile: asInLot(terms.profile, lotPath),
    suites: [...suites].map((suite) => asInLot(suite, lotPath)),
    supplier: terms.supplier,
    purchase_order: terms.purchaseOrder,
    part_number: terms.partNumber,
    operator: terms.operator,
    date: terms.tested,
    size: terms.size,
    sampling: sampling && {
      ...sampling,
      sample,
      resubmitted: resubmitted || undefined,
      ...(sampling.severity === 'auto' && { reduced_approved: reducedApproved, resumed }),
    },
    subsamples: terms.subsamples,
    conditions: conditionsOf(terms),
    instruments: terms.instruments,
    report: { laboratory, address, received, authorised_by: terms.authorisedBy },
    notes: terms.notes,
  });
  return (written ?? {}) as WrittenLot;
}
