import type { Remark } from '../base/notice.js';
import { coded } from '../base/reason.js';
import { listOf } from '../base/schema-parts.js';
import { within, type Located } from '../base/yaml/document.js';
import type { Definition } from './definition.js';
import { hasBounds, type Limit } from './limit.js';
import type { WrittenLimit } from './schema/limit.js';
import type { WrittenSuite } from './schema/suite.js';
import type { Suites } from './suites.js';

/** Says where a lab's suite or profile changes how a datasheet's limit is met. */
export function replacedFormulaRemarks(
  { all }: Suites,
  definitions: ReadonlyMap<string, Definition>,
  limits: ReadonlyMap<string, Limit>,
  isDatasheetFormula: (id: string) => boolean,
): Remark[] {
  const shipped = shippedChecks(all);
  return [...limits].flatMap(([id, limit]): Remark[] => {
    const { value, at, generic, usualFormula } = definitions.get(id)!;
    const [usual, own] = [shipped.get(id)?.formula, usualFormula ?? value.formula].map((formula) =>
      listOf(formula).join('; '),
    );
    if (generic || !usual || usual === own || !hasBounds(limit) || isDatasheetFormula(id)) return [];
    const message = `${id} is computed as ${own}, in place of the shipped ${usual}.`;
    return [
      { place: at('formula'), ...coded('formula-replaces-shipped', { id, formula: own, shipped: usual }, message) },
    ];
  });
}

/** A limit in a lab's suite that is not used, because the profile has one. */
export interface UnusedLimit {
  id: string;
  written: Located<WrittenLimit>;
}

export function unusedLimits({ all }: Suites, limits: ReadonlyMap<string, Limit>): UnusedLimit[] {
  const shipped = shippedChecks(all);
  return all.flatMap((suite) =>
    Object.entries(suite.isShipped ? {} : (suite.value.checks ?? {})).flatMap(([id, { limit }]) => {
      if (!limit || !limits.has(id) || JSON.stringify(limit) === JSON.stringify(shipped.get(id)?.limit)) return [];
      return { id, written: within(suite, limit, 'checks', id, 'limit') };
    }),
  );
}

function shippedChecks(all: Suites['all']): Map<string, NonNullable<WrittenSuite['checks']>[string]> {
  return new Map(all.flatMap(({ isShipped, value }) => (isShipped ? Object.entries(value.checks ?? {}) : [])));
}
