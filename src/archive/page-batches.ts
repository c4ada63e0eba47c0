import type { UnitRecord } from '../record/record.js';
import { assertFitsSchema } from '../record/serialise.js';
import { unitPages, type PageContext } from '../report/unit-pages.js';
import { writeInDraft, type DraftAccess } from './draft.js';

export interface BatchContext extends PageContext {
  draft: DraftAccess;
}

/** A batch of units, as a worker gets it. */
export interface BatchTask {
  /** The index of the first unit. */
  first: number;
  /** Each unit as JSON. */
  json: string[];
}

export interface WrittenPage {
  path: string;
  digest: string;
}

/** Returns a function that checks a batch of units against the record's schema, and then writes their pages. */
export function batchWriter(context: BatchContext): (units: UnitRecord[], first: number) => WrittenPage[] {
  const draw = unitPages(context);
  return (units, first) => {
    assertFitsSchema({ ...context.head, units });
    return Array.from(draw(units, first), ({ path, html }) => ({
      path,
      digest: writeInDraft(context.draft, path, html),
    }));
  };
}
