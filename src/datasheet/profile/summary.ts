import { type Limits, fixedLimits } from '../../test-plan/limit-numbers.js';
import { loadProfile, type Profile } from '../../test-plan/profile.js';
import type { Confidence } from '../../test-plan/schema/profile.js';
import { shippedName, type SpecFiles } from '../../test-plan/spec-files.js';
import { limitText, typicalText } from './figures.js';
import type { OpenProfile } from './open-profile.js';

export type ProfileHead = Pick<Profile, 'name' | 'panel'> & { status: 'draft' | 'reviewed' };

export interface LimitSummary {
  id: string;
  title: string;
  section: string;
  unit: string;
  limit: string;
  /** Left out where a bound is a formula. */
  bounds?: Limits;
  typical?: string;
  source: string;
  page?: number;
  pattern?: string;
  note?: string;
  edges?: { from: string; to: string; confidence: Confidence };
}

export type ProfileSummary = ProfileHead &
  Pick<Profile, 'extends' | 'connector' | 'edid'> & { conditions: Record<string, string>; limits: LimitSummary[] };

function headOf({ name, status = 'reviewed', panel }: Profile): ProfileHead {
  return { name, status, panel };
}

export function shippedProfiles(files: SpecFiles): ProfileHead[] {
  return files.shipped('profile').map((short) => headOf(loadProfile(shippedName('profile', short), files).value));
}

export function summarise({ plan }: OpenProfile): ProfileSummary {
  const { profile, checks, limits, conditions, quantities } = plan;
  const own = checks.filter(({ quantity }) => limits.has(quantity.id));
  return {
    ...headOf(profile),
    extends: profile.extends,
    conditions: Object.fromEntries([...conditions].map(([id, one]) => [id, limitText(one, quantities.get(id)!.unit)])),
    limits: own.map(({ quantity: { id, title, unit, pattern }, limit, section, interval }) => ({
      id,
      title,
      section,
      unit,
      limit: limitText(limit, unit),
      bounds: fixedLimits([limit.statements[0].range], 'inner'),
      typical: typicalText(limit, unit) || undefined,
      source: limit.statements[0].source,
      page: limit.written.page,
      pattern,
      note: limit.written.reason ?? limit.written.note,
      edges: interval && { from: interval.from.text, to: interval.to.text, confidence: interval.confidence },
    })),
    connector: profile.connector,
    edid: profile.edid,
  };
}
