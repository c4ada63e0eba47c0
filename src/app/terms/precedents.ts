import { join } from 'node:path';
import { InputError } from '../../base/input-error.js';
import { nameKey } from '../../history/names.js';
import type { InstrumentNote } from '../../instruments/instrument.js';
import type { WrittenLot } from '../../lot/schema.js';
import { withoutBlanks } from '../without-blanks.js';
import type { Workspace } from '../workspace.js';
import { readWrittenLot, termsOf } from './read-terms.js';
import type { LotTerms } from './schema.js';

/** The last lot of one panel from one supplier, and what a new lot takes from it. */
export interface Precedent {
  folder: string;
  lot: string;
  profile: string;
  supplier?: string;
  terms: Partial<LotTerms>;
  /** Set if it has settings that the form does not show. */
  hasSettings: boolean;
}

type LabDetails = Pick<LotTerms, 'laboratory' | 'address' | 'authorisedBy'>;

/** The lab's standing choices that the form does not show. Lots stand side by side, so a path that leaves one holds for all. */
export function lastingSettings({
  uncertainty,
  decision,
  report = {},
  forms,
}: WrittenLot): Partial<WrittenLot> | undefined {
  const shared = (path?: string): string | undefined => (/^(?:\.\.|[a-z]:)?[\\/]/i.test(path ?? '') ? path : undefined);
  return withoutBlanks({
    uncertainty,
    decision,
    forms: shared(forms),
    report: { logo: shared(report.logo), templates: shared(report.templates) },
  });
}

/**
 * Never a fact of one delivery, a measurement, a waiver or an approval. Nor the scope's wiring, which is confirmed on the
 * captures themselves. The bench has the later calibration dates.
 */
function lastingTerms(
  terms: LotTerms,
  bench: readonly InstrumentNote[],
  offered: readonly string[],
): Partial<LotTerms> {
  const { partNumber, sampling, subsamples, visual, instruments = [], suites } = terms;
  const current = instruments.map(
    (one) =>
      bench.find(({ name, use, serial }) => name === one.name && use === one.use && serial === one.serial) ?? one,
  );
  const canRepeat = suites.every((suite) => offered.includes(suite));
  return {
    partNumber,
    sampling,
    visual,
    instruments: [...new Map(current.map((one) => [JSON.stringify(one), one])).values()],
    ...(canRepeat && { suites, subsamples }),
  };
}

/** What the lots in the folder have to offer a new one, the latest first. Simulated and real lots are kept apart. */
export function readPrecedents(
  { directory, isSimulated }: Workspace,
  bench: readonly InstrumentNote[],
): { precedents: Precedent[]; lab: LabDetails } {
  const lots = directory.lots().flatMap(({ folder }) => {
    const path = join(directory.path, folder);
    try {
      const written = readWrittenLot(path);
      return (written.simulated ?? false) === isSimulated ? [{ folder, written, terms: termsOf(written, path) }] : [];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  lots.sort((a, b) => (b.terms.tested ?? '').localeCompare(a.terms.tested ?? ''));
  const suites = directory.choices('suite');
  const latest = new Map<string, Precedent>();
  for (const { folder, written, terms } of lots) {
    const { lot, profile, supplier } = terms;
    const key = JSON.stringify([nameKey(profile), nameKey(supplier)]);
    if (latest.has(key)) continue;
    const hasSettings = lastingSettings(written) !== undefined;
    latest.set(key, {
      folder,
      lot,
      profile,
      supplier,
      terms: lastingTerms(terms, bench, suites),
      hasSettings,
    });
  }
  const { laboratory, address, authorisedBy } =
    lots.find(({ terms }) => terms.laboratory ?? terms.address ?? terms.authorisedBy)?.terms ?? {};
  return { precedents: [...latest.values()], lab: { laboratory, address, authorisedBy } };
}
