import { isDay } from '../base/day.js';
import { InputError } from '../base/input-error.js';
import { LOT_VERDICTS, type LotVerdict } from '../judge/unit-verdict.js';
import { t } from '../language/translate.js';

export const FILTER_FIELDS = ['serial', 'lot', 'supplier', 'panel', 'from', 'to', 'verdict'] as const;

/** Names match whole, in any case, and `*` stands for any text. The days are inclusive. */
export interface Filter {
  serial?: string;
  lot?: string;
  supplier?: string;
  /** The model, the maker and model, or the profile's name. */
  panel?: string;
  from?: string;
  to?: string;
  verdict?: LotVerdict;
}

/** A filter from what someone typed. A year or a month stands for all its days. */
export function parseFilter(typed: Partial<Record<keyof Filter, string>>): Filter {
  const [serial, lot, supplier, panel, from, to, written] = FILTER_FIELDS.map(
    (field) => typed[field]?.trim() || undefined,
  );
  const verdict = LOT_VERDICTS.find((one) => one === written?.toLowerCase());
  if (written && !verdict)
    throw new InputError({
      message: t(`"{text}" is not a lot's verdict. Use accept, reject or incomplete.`, { text: written }),
    });
  const day = (text: string | undefined, rest: string): string | undefined => {
    if (text === undefined) return undefined;
    if ([4, 7, 10].includes(text.length) && isDay(text + '-01-01'.slice(text.length - 4)))
      return text + rest.slice(text.length - 4);
    throw new InputError({ message: t('"{text}" is not a date. Write it as 2026-12-31, 2026-12 or 2026.', { text }) });
  };
  const filter = { serial, lot, supplier, panel, from: day(from, '-01-01'), to: day(to, '-12-31'), verdict };
  if (filter.from && filter.to && filter.from > filter.to)
    throw new InputError({
      message: t('the period ends on {to}, before it begins on {from}. Swap the dates.', { to: to!, from: from! }),
    });
  return filter;
}

/** A whole number that someone typed, if they typed one. */
export function parseCount(text: string | undefined, what: string, least: number): number | undefined {
  if (!text?.trim()) return undefined;
  if (/^\d{1,9}$/.test(text.trim()) && Number(text) >= least) return Number(text);
  throw new InputError({
    message: t('{what} must be a whole number from {least} up, not "{text}".', { what, least, text }),
  });
}
