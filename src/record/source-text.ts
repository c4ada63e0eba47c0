import type { CheckRecord } from './record.js';

/** A limit's section of the datasheet, with its page where that is known. Any other statements follow. */
export function sourceText({ source, page }: Pick<CheckRecord, 'source' | 'page'>): string {
  return page === undefined ? source : source.replace(/(?=; )|$/, `, page ${page}`);
}
