import { comparePositions, type UnitPosition } from '../../../lot/incremental/lot-reader.js';

export interface FingerprintedUnit {
  key: string;
  serial: string;
  position: UnitPosition;
}

/** Knows which units share a fingerprint. The first of them in the lot is the original, and the others are copies. */
export class CopyIndex {
  /** Each list is in the lot's order. */
  private readonly unitsByFingerprint = new Map<string, FingerprintedUnit[]>();
  private readonly fingerprintsByKey = new Map<string, readonly string[]>();

  /** Replaces a unit's fingerprints. Returns the keys of the other units whose original has changed. */
  set(unit: FingerprintedUnit, fingerprints: readonly string[]): string[] {
    const affected = this.replace(unit.key, fingerprints, unit);
    this.fingerprintsByKey.set(unit.key, fingerprints);
    return affected;
  }

  /** Returns the keys of the units whose original has changed. */
  delete(key: string): string[] {
    const affected = this.replace(key, []);
    this.fingerprintsByKey.delete(key);
    return affected;
  }

  /** The unit that one of this unit's fingerprints repeats, if any. */
  originalOf(key: string, fingerprint: string): FingerprintedUnit | undefined {
    const first = this.unitsByFingerprint.get(fingerprint)?.[0];
    return first?.key === key ? undefined : first;
  }

  private replace(key: string, fingerprints: readonly string[], unit?: FingerprintedUnit): string[] {
    const earlier = this.fingerprintsByKey.get(key) ?? [];
    return [...new Set([...earlier, ...fingerprints])].flatMap((fingerprint) => {
      const before = this.unitsByFingerprint.get(fingerprint) ?? [];
      const original = before[0]?.key;
      const units = earlier.includes(fingerprint) ? before.filter((other) => other.key !== key) : before;
      if (unit && fingerprints.includes(fingerprint)) {
        const previous = units.findLastIndex((other) => comparePositions(other.position, unit.position) <= 0);
        units.splice(previous + 1, 0, unit);
      }
      if (units.length > 0) this.unitsByFingerprint.set(fingerprint, units);
      else this.unitsByFingerprint.delete(fingerprint);
      return units[0]?.key === original ? [] : units.flatMap((other) => (other.key === key ? [] : other.key));
    });
  }
}
