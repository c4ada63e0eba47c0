import { createHash, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { copyLargeFile } from '../../src/archive/copy-file.js';
import { folderOf } from '../support/lots.js';

// Long enough to be flushed on the way, and not a whole number of blocks.
const CONTENT = randomBytes(17 * 2 ** 20 + 5);
const from = join(folderOf({ capture: CONTENT }), 'capture');
const newCopy = () => ({ name: 'capture', bytes: CONTENT.length, from, to: join(folderOf({ copy: '' }), 'copy') });

afterEach(() => jest.restoreAllMocks());

test('a large file is copied whole, and its hash is that of the copy', async () => {
  const copy = newCopy();
  expect(await copyLargeFile(copy)).toBe(createHash('sha256').update(CONTENT).digest('hex'));
  expect(readFileSync(copy.to).equals(CONTENT)).toBe(true);
});

test.each(['write', 'datasync'])('a large copy fails if one %s in the background fails', async (method) => {
  const handle = await open(from);
  await handle.close();
  jest.spyOn(Object.getPrototypeOf(handle), method).mockRejectedValueOnce(new Error('the disk is full'));
  await expect(copyLargeFile(newCopy())).rejects.toThrow('the disk is full');
});
