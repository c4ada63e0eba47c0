import { request } from '../shared/requests.js';

/** Drafts a profile from a datasheet, which takes some seconds, and then goes to its review. */
export async function importDatasheet(file: File): Promise<void> {
  const address = `/api/panels/import?name=${encodeURIComponent(file.name)}`;
  const { review } = await request<{ review: string }>(address, { method: 'POST', body: file });
  location.assign(review);
}
