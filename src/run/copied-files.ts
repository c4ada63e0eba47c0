import type { Lot } from '../lot/lot.js';
import type { UnitSources } from '../lot/unit-sources.js';
import { judgeUnit, type JudgedUnit } from './judge-unit.js';

/** Judges again each unit that has a copy of an earlier unit's file, this time without it. */
export function withoutCopiedFiles(
  judged: readonly JudgedUnit[],
  sources: readonly UnitSources[],
  lot: Lot,
): JudgedUnit[] {
  const firstSerials = new Map<string, string>();
  return judged.map((unit, index) => {
    const { serial } = unit.record;
    const copies = unit.prints.flatMap(([file, print]): [string, string][] => {
      if (!firstSerials.has(print)) firstSerials.set(print, serial);
      return firstSerials.get(print) === serial ? [] : [[file, firstSerials.get(print)!]];
    });
    return copies.length === 0 ? unit : judgeUnit({ ...sources[index]!, copies: Object.fromEntries(copies) }, lot);
  });
}
