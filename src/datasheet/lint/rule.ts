import type { Place } from '../../base/input-error.js';
import type { Key } from '../../base/yaml/document.js';
import type { OpenProfile } from '../profile/open-profile.js';

/** An `error` makes a profile unusable. A `warning` is a contradiction or an assumption. A `note` is easily missed. */
export const SEVERITIES = ['error', 'warning', 'note'] as const;
export type LintSeverity = (typeof SEVERITIES)[number];

export interface LintFinding {
  severity: LintSeverity;
  rule: string;
  message: string;
  place: Place;
}

export type LintRule = (profile: OpenProfile) => Iterable<LintFinding>;

export function finding(severity: LintSeverity, rule: string, place: Place, message: string): LintFinding {
  return { severity, rule, place, message };
}

/** The place of a limit, or of something in it. */
export function limitPlace({ written }: OpenProfile, id: string, ...path: Key[]): Place {
  const section = Object.hasOwn(written.value.limits ?? {}, id) ? 'limits' : 'sequence';
  return path.length > 0 ? written.at(section, id, ...path) : written.atKey(section, id);
}
