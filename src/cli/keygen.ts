import { writeKeyPair } from '../archive/keys.js';
import { refuseSealedPlace } from '../base/archive-layout.js';
import { printJson, printLines } from './print.js';

export function keygen(name: string, { json }: { json?: true }): void {
  refuseSealedPlace(name);
  const pair = writeKeyPair(name);
  if (json) return printJson(pair);
  printLines([
    `Private key: ${pair.privateKey}  Keep it secret and outside the archive. Sign with "run --key".`,
    `Public key:  ${pair.publicKey}  Give it to anyone who checks your runs with "verify --key".`,
    `Fingerprint: ${pair.fingerprint}`,
  ]);
}
