import type { Definition } from './definitions.js';
import { hasBounds, type Limit } from './limit.js';
import { listOf } from './schema/parts.js';
import type { Suites } from './suites.js';
import type { Remark } from './unjudged.js';

/** Says where a lab's suite or profile changes how a datasheet's limit is met, or states a limit that is not used. */
export function ownTermRemarks(
  { all }: Suites,
  definitions: ReadonlyMap<string, Definition>,
  limits: ReadonlyMap<string, Limit>,
  isDatasheetFormula: (id: string) => boolean,
): Remark[] {
  const shipped = new Map(all.flatMap(({ isShipped, value }) => (isShipped ? Object.entries(value.checks ?? {}) : [])));
  const redefined = [...limits].flatMap(([id, limit]): Remark[] => {
    const { value, at, generic } = definitions.get(id)!;
    const [usual, own] = [shipped.get(id)?.formula, value.formula].map((formula) => listOf(formula).join('; '));
    if (generic || !usual || usual === own || !hasBounds(limit) || isDatasheetFormula(id)) return [];
    return [{ place: at('formula'), message: `${id} is worked out as ${own}, in place of the shipped ${usual}.` }];
  });
  const unused = all.flatMap(({ isShipped, value, at }) =>
    Object.entries(isShipped ? {} : (value.checks ?? {})).flatMap(([id, { limit }]): Remark[] => {
      if (!limit || !limits.has(id) || JSON.stringify(limit) === JSON.stringify(shipped.get(id)?.limit)) return [];
      const message = `this limit of ${id} is not used, because the profile has one. To tighten that, put it in a profile that extends this one.`;
      return [{ place: at('checks', id, 'limit'), message }];
    }),
  );
  return [...redefined, ...unused];
}
