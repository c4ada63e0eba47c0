import type { Place } from '../base/input-error.js';
import { loadProfile } from '../test-plan/profile.js';
import { locateSpec } from '../test-plan/spec-files.js';
import { loadSuites } from '../test-plan/suites.js';
import { buildTestPlan, type TestPlan } from '../test-plan/test-plan.js';
import { onDisk, specFiles } from './spec-sources.js';

/** The test plan of a profile and some suites, each a shipped name or a path from a folder. */
export function openTestPlan(
  profile: string,
  suites: readonly string[],
  folder = '.',
  subsamples?: Record<string, number>,
): TestPlan {
  const files = specFiles(onDisk(folder));
  const names = suites.map((suite) => locateSpec(files, 'suite', suite, { name: '' }));
  const place = (): Place => ({ file: '--subsamples' });
  const sizes = subsamples && { value: subsamples, at: place, atKey: place };
  return buildTestPlan(
    loadProfile(locateSpec(files, 'profile', profile, { name: '' }), files),
    loadSuites(names, files),
    sizes,
  );
}
