import { createPrivateKey, createPublicKey, generateKeyPairSync, sign, verify, type KeyObject } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { readAll, withFileSource } from '../base/byte-source.js';
import { flushFolder, makeFolder, writeFlushed } from '../base/durable-file.js';
import { InputError } from '../base/input-error.js';
import { decodeText } from '../formats/text/decode.js';
import { diskFault } from './disk-fault.js';
import { sha256 } from './manifest.js';

const LARGEST_KEY = 2 ** 16;

export interface Signer {
  /** As PEM. */
  publicKey: string;
  sign: (text: string) => Uint8Array;
}

function publicPem(key: KeyObject): string {
  return key.export({ type: 'spki', format: 'pem' }).toString();
}

function ed25519(create: (pem: string) => KeyObject, pem: string): KeyObject | undefined {
  try {
    const key = create(pem);
    return key.asymmetricKeyType === 'ed25519' ? key : undefined;
  } catch {
    return undefined;
  }
}

function readKey(file: string, create: (pem: string) => KeyObject, wanted: string): KeyObject {
  const bytes = withFileSource(file, file, (source) => readAll(source, LARGEST_KEY));
  const { text } = decodeText(bytes, file);
  // OpenSSL would ask for the passphrase on the terminal.
  const key = text.includes('ENCRYPTED') ? undefined : ed25519(create, text);
  if (key) return key;
  throw new InputError({ place: { file }, message: `this is not ${wanted}. "panelcheck keygen" makes a pair.` });
}

export function readSigner(file: string): Signer {
  const key = readKey(file, createPrivateKey, 'a private Ed25519 key in PEM form, without a passphrase');
  return { publicKey: publicPem(createPublicKey(key)), sign: (text) => sign(null, Buffer.from(text), key) };
}

/** The SHA-256 of the public key in DER form. */
function fingerprintOf(key: KeyObject): string {
  return sha256(key.export({ type: 'spki', format: 'der' }));
}

export function readFingerprint(file: string): string {
  return fingerprintOf(readKey(file, createPublicKey, 'a public Ed25519 key in PEM form'));
}

/** The key's fingerprint if the signature is its own, of exactly these bytes. */
export function signedBy(publicKey: string, bytes: Uint8Array, signature: Uint8Array): string | undefined {
  const key = ed25519(createPublicKey, publicKey);
  return key && verify(null, bytes, key, signature) ? fingerprintOf(key) : undefined;
}

/** Writes NAME.key and NAME.pub. It never replaces a key. */
export function writeKeyPair(name: string): { privateKey: string; publicKey: string; fingerprint: string } {
  const stem = name.replace(/\.(?:key|pub)$/, '');
  const files = { privateKey: `${stem}.key`, publicKey: `${stem}.pub` };
  const taken = Object.values(files).find((file) => existsSync(file));
  if (taken) throw new InputError({ place: { file: taken }, message: 'this exists already. Choose another name.' });
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  try {
    makeFolder(dirname(stem));
    writeFlushed(files.privateKey, privateKey.export({ type: 'pkcs8', format: 'pem' }), { flag: 'wx', mode: 0o600 });
    writeFlushed(files.publicKey, publicPem(publicKey), { flag: 'wx' });
    flushFolder(dirname(stem));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST')
      for (const file of Object.values(files).filter((one) => existsSync(one))) rmSync(file);
    throw diskFault(error, stem, (cause) => `the keys cannot be written here (${cause}). Choose another place.`);
  }
  return { ...files, fingerprint: fingerprintOf(publicKey) };
}
