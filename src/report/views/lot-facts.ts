import { countText, exactText } from '../../base/number-text.js';
import { listOf } from '../../base/schema-parts.js';
import { isOverdue } from '../../record/overdue.js';
import type { ConditionRecord, LotRecord } from '../../record/record.js';

interface Fact {
  label?: string;
  value: string;
  detail?: string;
  isMissing?: boolean;
  isOverdue?: boolean;
}

function fact(label: string, value: string | undefined, detail?: string): Fact {
  return { label, value: value ?? 'not recorded', detail, isMissing: value === undefined };
}

function conditionFact({ title, unit, required, recorded }: ConditionRecord, units: number): Fact {
  const range =
    recorded && (recorded.low < recorded.high ? `${exactText(recorded.low)} to ` : '') + exactText(recorded.high, unit);
  const gaps =
    recorded && recorded.units < units ? `not recorded for ${countText(units - recorded.units, 'unit')}` : undefined;
  return fact(title, range, [required && `must be ${required}`, gaps].filter(Boolean).join('; '));
}

/** What ISO/IEC 17025 7.8 asks of a test report, beyond what the other sections give. */
export function particulars({ lot: { report = {} } }: LotRecord): Fact[] {
  const { laboratory, address, place, customer, received, sampled, deviations, authorised_by: authorisedBy } = report;
  return [
    fact('Laboratory', [laboratory, address].filter(Boolean).join(', ') || undefined),
    fact('Place of testing', place ?? address),
    fact('Customer', customer),
    fact('Received', received),
    fact('Condition on receipt', report.item_condition),
    fact('Sampled', sampled),
    fact('Deviations from the method', deviations),
    fact('Results from outside providers', report.external_results),
    fact('Authorised by', authorisedBy),
  ];
}

export function factGroups(record: LotRecord): { title: string; facts: Fact[] }[] {
  const { lot, profile, conditions, units } = record;
  const { panel } = profile;
  const instruments = (lot.instruments ?? []).map((entry): Fact => {
    const {
      name,
      use,
      serial,
      calibration_due: due,
    } = typeof entry === 'string' ? ({ name: entry } as Exclude<typeof entry, string>) : entry;
    return {
      label: use,
      isOverdue: isOverdue(due, lot, record.run.createdAt),
      value: name,
      detail: [serial && `serial ${serial}`, due && `calibration due ${due}`].filter(Boolean).join(', '),
    };
  });
  const uncertainty = Object.entries(lot.uncertainty ?? {}).map(
    ([id, size]) => `${id} ±${String(size).replace(/^±\s*/, '')}`,
  );
  return [
    {
      title: 'Lot',
      facts: [
        fact('Lot', lot.lot, `${lot.size === undefined ? '' : `${lot.size} delivered, `}${units.length} inspected`),
        fact('Supplier', lot.supplier),
        ...(lot.purchase_order ? [fact('Purchase order', lot.purchase_order)] : []),
        ...(lot.part_number ? [fact('Part number', lot.part_number)] : []),
        fact('Operator', lot.operator),
        fact('Tested', lot.date),
        ...(record.run.sealedBy ? [fact('Sealed by', record.run.sealedBy)] : []),
      ],
    },
    {
      title: 'Specification',
      facts: [
        fact(
          'Panel',
          panel.model,
          [panel.maker, `${panel.pixels.h} × ${panel.pixels.v}`, panel.interface].filter(Boolean).join(' · '),
        ),
        fact('Datasheet', panel.datasheet),
        fact(
          'Profile',
          profile.name,
          [
            profile.extends && `extends ${profile.extends}`,
            profile.status === 'draft'
              ? 'DRAFT, not reviewed'
              : profile.review &&
                `${profile.extends ? 'its base was ' : ''}reviewed by ${profile.review.by} on ${profile.review.date}`,
          ]
            .filter(Boolean)
            .join('; '),
        ),
        fact('Suites', listOf(lot.suites ?? 'incoming').join(', ')),
      ],
    },
    {
      title: 'Conditions',
      facts:
        conditions.length > 0
          ? conditions.map((one) => conditionFact(one, units.length))
          : [{ value: 'not recorded', detail: 'these checks need none', isMissing: true }],
    },
    {
      title: 'Instruments',
      facts: [
        ...(instruments.length > 0 ? instruments : [{ value: 'not recorded', isMissing: true }]),
        ...(uncertainty.length > 0 ? [fact('Uncertainty', uncertainty.join(', '))] : []),
      ],
    },
  ];
}
