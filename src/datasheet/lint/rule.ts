import type { Place } from '../../base/input-error.js';
import type { Key } from '../../base/yaml/document.js';
import type { OpenProfile } from '../profile-open.js';

/** An `error` makes a profile unusable. A `warning` is a contradiction or an assumption. A `note` is easily missed. */
export const SEVERITIES = ['error', 'warning', 'note'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Finding {
  severity: Severity;
  rule: string;
  message: string;
  place: Place;
}

export type Rule = (profile: OpenProfile) => Iterable<Finding>;

export function finding(severity: Severity, rule: string, place: Place, message: string): Finding {
  return { severity, rule, place, message };
}

/** The place of a limit, or of something in it. */
export function limitPlace({ written }: OpenProfile, id: string, ...path: Key[]): Place {
  const section = Object.hasOwn(written.value.limits ?? {}, id) ? 'limits' : 'sequence';
  return path.length > 0 ? written.at(section, id, ...path) : written.atKey(section, id);
}
