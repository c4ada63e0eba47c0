import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from './input-error.js';

export const SEAL_FILES = {
  manifest: 'SHA256SUMS',
  signature: 'SHA256SUMS.sig',
  signer: 'signer.pem',
  seal: 'seal.json',
  readme: 'README.txt',
} as const;

export const RECORD_FILE = 'record.json';
export const LEDGER = 'ledger';
/** Nothing in here is evidence. */
export const WORKING = '.panelcheck';
export const DRAFTS = `${WORKING}/drafts`;

const RUN_NAME = /^[\w-]+_\d{8}T\d{6}Z-[0-9a-f]{6}$/;

export function isRunName(name: string): boolean {
  return RUN_NAME.test(name);
}

/** Any one sign will do, so that a run is still known for one when files are taken out of it. */
export function isRunFolder(folder: string): boolean {
  const signs = [SEAL_FILES.seal, RECORD_FILE];
  return isRunName(basename(folder)) || signs.some((file) => existsSync(join(folder, file)));
}

/** Whether runs have been sealed here, rather than only copied here. */
export function isArchive(folder: string): boolean {
  return [DRAFTS, `${LEDGER}/000001`].some((sign) => existsSync(join(folder, sign)));
}

/** Refuses a place to write that lies in a sealed run, whose seal it would break. */
export function refuseSealedPlace(place: string): void {
  let folder = resolve(place);
  while (!existsSync(folder) && dirname(folder) !== folder) folder = dirname(folder);
  if (existsSync(folder)) folder = realpathSync(folder);
  for (; dirname(folder) !== folder; folder = dirname(folder)) {
    if ([SEAL_FILES.seal, SEAL_FILES.manifest].every((file) => existsSync(join(folder, file)))) {
      const message = `this is inside the sealed run ${basename(folder)}. Choose another place with --out.`;
      throw new InputError({ place: { file: place }, message });
    }
  }
}
