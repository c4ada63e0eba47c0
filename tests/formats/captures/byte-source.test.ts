import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readAll, readHead, withFileSource } from '../../../src/base/byte-source.js';

const folder = mkdtempSync(join(tmpdir(), 'panelcheck-'));
const path = join(folder, 'file');
beforeEach(() => writeFileSync(path, Buffer.of(1, 2, 3)));
afterAll(() => rmSync(folder, { recursive: true }));

test('a file is read whole, or as far as is asked', () => {
  const reads = withFileSource(path, 'shown', (source) => [
    readAll(source, 3),
    readHead(source, 2),
    readHead(source, 9),
  ]);
  expect(reads.map((bytes) => [...bytes].join(''))).toEqual(['123', '12', '123']);
});

test('a file past the limit is refused', () => {
  expect(() => withFileSource(path, 'shown', (source) => readAll(source, 2))).toThrow(/^shown {2}the file is 3 bytes/);
});

test('a missing file and a folder are refused under the given name', () => {
  expect(() => withFileSource(join(folder, 'none'), 'shown', () => 0)).toThrow(/^shown {2}there is no such file/);
  expect(() => withFileSource(folder, 'shown', () => 0)).toThrow(/^shown {2}this is a folder/);
});

test('a file that shrinks while it is open is refused', () => {
  const read = (): Uint8Array =>
    withFileSource(path, 'shown', (source) => {
      truncateSync(path, 1);
      return readAll(source, 3);
    });
  expect(read).toThrow(/became shorter/);
});
