import { isUtf8 } from 'node:buffer';
import { readAll, withFileSource } from '../../../base/byte-source.js';
import { readZip } from '../../../formats/zip.js';
import { currentLanguage } from '../../../language/translate.js';
import type { LotFile } from '../../../lot/lot-folder.js';
import { DROP_LIMITS } from './bounds.js';

/** Windows writes the names in a zip in the PC's own code page. */
function decodeName(bytes: Uint8Array): string {
  const legacy = currentLanguage() === 'zh-Hant' ? 'big5' : 'gb18030';
  return new TextDecoder(isUtf8(bytes) ? 'utf-8' : legacy).decode(bytes);
}

/** The files of a zip by the names that it gives them. `admit` may throw, before anything is unpacked. */
export function unzip({ path, name }: LotFile, admit: (entry: string) => boolean): Map<string, Uint8Array> {
  const bytes = withFileSource(path, name, (source) => readAll(source, DROP_LIMITS.zipBytes));
  const wanted = (entry: string): boolean => !/[\\/]$/.test(entry) && admit(entry);
  return readZip(bytes, name, { wanted, decodeName, maxExpandedBytes: DROP_LIMITS.zipBytes });
}
