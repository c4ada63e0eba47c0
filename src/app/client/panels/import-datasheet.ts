import type { Imported } from '../../panels/imports.js';
import { request } from '../shared/requests.js';

/**
 * Drafts a profile from a datasheet, which takes some seconds, and then goes to its review. Where a PDF cannot be read,
 * it says why, and `isTyped` then begins an empty draft beside it.
 */
export async function importDatasheet(file: File, isTyped = false): Promise<string | undefined> {
  const address = `/api/panels/import?name=${encodeURIComponent(file.name)}${isTyped ? '&typed=yes' : ''}`;
  const answer = await request<Imported>(address, { method: 'POST', body: file });
  if ('unread' in answer) return answer.unread;
  location.assign(answer.review);
  return undefined;
}
