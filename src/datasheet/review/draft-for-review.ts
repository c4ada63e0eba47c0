import { InputError, type Problem } from '../../base/input-error.js';
import { draftYaml } from '../import/draft-yaml.js';
import { draftOf } from '../import/draft.js';
import { datasheetLines, draftWithLimits } from '../import/import-datasheet.js';
import { block } from '../import/yaml-text.js';
import { draftNotes } from './draft-notes.js';
import { emptyNotes, type ReviewNotes } from './review-notes.js';

export interface DatasheetFile {
  name: string;
  bytes: Uint8Array;
  /** It is not read: the reviewer will type all of it. */
  isTyped?: boolean;
}

/** Plain data, so that a worker can send it. */
export type DraftOutcome = { name: string; yaml: string; notes: ReviewNotes } | { problems: readonly Problem[] };

/** A draft with nothing in it, whose checklist asks for each usual quantity. */
function emptyDraft(file: string): DraftOutcome {
  const { name, panel, checklist } = draftOf([], file);
  const lines = [
    ...block({ format: 1, name, status: 'draft' }, ''),
    'checklist:',
    ...block(Object.fromEntries(checklist.map(({ id }) => [id, { state: 'seen' }])), '  '),
    'panel:',
    ...block(panel.value, '  '),
  ];
  return { name, yaml: `${lines.join('\n')}\n`, notes: emptyNotes() };
}

export async function draftForReview({ name, bytes, isTyped }: DatasheetFile): Promise<DraftOutcome> {
  if (isTyped) return emptyDraft(name);
  try {
    const draft = draftWithLimits(await datasheetLines(bytes, name), name);
    return { name: draft.name, yaml: draftYaml(draft), notes: draftNotes(draft) };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}
