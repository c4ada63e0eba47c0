import type { Located } from '../../base/yaml/document.js';
import { onDisk, specFiles } from '../../lot/spec-sources.js';
import { loadProfile, type Profile } from '../../test-plan/profile.js';
import { locateSpec, shippedName, type SpecFiles } from '../../test-plan/spec-files.js';
import { loadSuites } from '../../test-plan/suites.js';
import { buildTestPlan, type TestPlan } from '../../test-plan/test-plan.js';

/** A profile as it is written, and with every check that the shipped suites make of it. */
export interface OpenProfile {
  file: string;
  written: Located<Profile>;
  plan: TestPlan;
}

export function filesHere(): SpecFiles {
  return specFiles(onDisk('.'));
}

/** The file that a shipped name or a path stands for. */
export function locateProfile(reference: string, files: SpecFiles): string {
  return locateSpec(files, 'profile', reference, { name: '' });
}

export function openProfile(file: string, files: SpecFiles): OpenProfile {
  const written = loadProfile(file, files);
  return { file, written, plan: buildTestPlan(written, loadSuites([shippedName('suite', 'qualification')], files)) };
}
