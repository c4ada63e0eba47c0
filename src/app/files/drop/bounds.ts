import { describeSize } from '../../../base/byte-source.js';
import { Refusal } from '../../../base/refusal.js';
import { t } from '../../../language/translate.js';

/** What one drop may hold. docs/reference/limits.md states these. */
export const DROP_LIMITS = {
  files: 5000,
  fileBytes: 2 ** 30,
  totalBytes: 16 * 2 ** 30,
  folders: 8,
  /** Most disks allow 255, which leaves room for the kind that is put in front. */
  nameBytes: 200,
  /** A zip is unpacked in memory, so this holds for it both packed and unpacked. */
  zipBytes: 512 * 2 ** 20,
};

export interface DropSize {
  files: number;
  bytes: number;
}

export function checkDropSize({ files, bytes }: DropSize): void {
  if (files > DROP_LIMITS.files)
    throw new Refusal(t('One drop can hold {most} files. Drop them in parts.', { most: DROP_LIMITS.files }));
  if (bytes > DROP_LIMITS.totalBytes) {
    const most = describeSize(DROP_LIMITS.totalBytes);
    throw new Refusal(t('One drop can hold {most}. Drop the files in parts.', { most }));
  }
}

export function checkFileSize(name: string, bytes: number): void {
  if (bytes <= DROP_LIMITS.fileBytes) return;
  const values = { name, most: describeSize(DROP_LIMITS.fileBytes) };
  throw new Refusal(t('{name} is over {most}. Save a shorter record, or copy it into the lot’s folder.', values));
}
