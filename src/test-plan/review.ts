import { createHash } from 'node:crypto';
import type { WrittenProfile } from './schema/profile.js';

/** The SHA-256 of some data, whatever the order of its keys. */
export function digestOf(data: unknown): string {
  const sorted = (_: string, value: unknown): unknown =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return createHash('sha256')
    .update(JSON.stringify(data ?? null, sorted))
    .digest('hex');
}

/** What a review vouches for. Comments and layout are no part of it. */
export function reviewedDigest(profile: WrittenProfile): string {
  return digestOf({ ...profile, review: undefined });
}

export function isChangedSinceReview(profile: WrittenProfile): boolean {
  return profile.review !== undefined && profile.review.sha256 !== reviewedDigest(profile);
}
