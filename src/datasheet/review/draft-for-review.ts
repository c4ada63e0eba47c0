import { InputError, type Problem } from '../../base/input-error.js';
import { draftYaml } from '../import/draft-yaml.js';
import { datasheetLines, draftWithLimits } from '../import/import-datasheet.js';
import { draftNotes } from './draft-notes.js';
import type { ReviewNotes } from './review-notes.js';

export interface DatasheetFile {
  name: string;
  bytes: Uint8Array;
}

/** Plain data, so that a worker can send it. */
export type DraftOutcome = { name: string; yaml: string; notes: ReviewNotes } | { problems: readonly Problem[] };

export async function draftForReview({ name, bytes }: DatasheetFile): Promise<DraftOutcome> {
  try {
    const draft = draftWithLimits(await datasheetLines(bytes, name), name);
    return { name: draft.name, yaml: draftYaml(draft), notes: draftNotes(draft) };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}
