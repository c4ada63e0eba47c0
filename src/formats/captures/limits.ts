import type { ByteSource } from '../../base/byte-source.js';
import { coded } from '../../base/reason.js';
import { refusal } from './refusal.js';

const KIB = 1024;
const GIB = 1024 ** 3;

export const LIMITS = {
  fileBytes: 8 * GIB,
  samplesPerChannel: 100_000_000,
  samplesInAll: 500_000_000,
  channels: 256,
  /** Of a text file, counting those that are not channels. */
  columns: 1024,
  lineBytes: 64 * KIB,
  /** The samples of a text file must begin within this many bytes and lines. */
  headerBytes: 128 * KIB,
  headerLines: 1000,
  /** Of a ZIP archive, both as it is stored and once it is expanded. */
  archiveBytes: GIB,
} as const;

export function mostSamples(channels: number): number {
  return Math.min(LIMITS.samplesPerChannel, Math.floor(LIMITS.samplesInAll / Math.max(1, channels)));
}

/** To be called before arrays of this size are allocated. */
export function checkSize(source: ByteSource, samples: number, channels: number): void {
  if (channels > LIMITS.channels) {
    const message = `the capture has ${channels} channels, and the limit is ${LIMITS.channels}. Save fewer.`;
    throw refusal(source, coded('capture-too-many-channels', { channels, limit: LIMITS.channels }, message));
  }
  if (samples > mostSamples(channels)) {
    const limit = `${mostSamples(channels).toLocaleString('en-US')} samples per channel`;
    const message = `the capture is longer than the limit of ${limit}. Save a shorter record or fewer channels.`;
    throw refusal(source, coded('capture-too-long', { limit: mostSamples(channels) }, message));
  }
}
