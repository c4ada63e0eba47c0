// Seals LOT into ARCHIVE, and prints each flush and rename in order, with the path from the archive.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { relative } from 'node:path';
import { runLot } from '../../dist/run/run-lot.js';

const [lot, archive] = process.argv.slice(2);
const { openSync, fsyncSync, renameSync } = fs;
const { open } = fs.promises;
const paths = new Map();
const steps = [];
const note = (step, path) => steps.push(`${step} ${relative(archive, path).replaceAll('\\', '/')}`);

fs.openSync = (path, ...rest) => {
  const descriptor = openSync(path, ...rest);
  paths.set(descriptor, path);
  return descriptor;
};
fs.fsyncSync = (descriptor) => {
  note('flush', paths.get(descriptor));
  fsyncSync(descriptor);
};
fs.renameSync = (from, to) => {
  note('rename', to);
  renameSync(from, to);
};
fs.promises.open = async (path, ...rest) => {
  const handle = await open(path, ...rest);
  const sync = handle.sync.bind(handle);
  handle.sync = () => sync().then(() => note('flush', path));
  return handle;
};
syncBuiltinESMExports();

const { written } = await runLot(lot, { archive, key: '' });
console.log(JSON.stringify({ steps, folder: written.folder }));
