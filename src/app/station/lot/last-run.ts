import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Type, type Static } from '@sinclair/typebox';
import { replaceFile } from '../../../base/durable-file.js';
import { InputError } from '../../../base/input-error.js';
import { NoticeSchema } from '../../../base/notice.js';
import { ReasonSchema } from '../../../base/reason.js';
import { Closed, Text } from '../../../base/schema-parts.js';
import { parseYaml } from '../../../base/yaml/document.js';

// Apart from .station.json, which the first release reads and allows no other keys in.
const FILE = '.station-run.json';

const LastRunSchema = Closed({
  format: Type.Literal(1),
  /** Says which run this is about. */
  report: Text,
  /** Of the lot, as it was when the run began. */
  fingerprint: Text,
  /** With their codes, so that they can be shown in any language. */
  findings: Closed({
    reasons: Type.Array(ReasonSchema),
    /** The run's warnings, and the first of its notices. */
    notices: Type.Array(NoticeSchema),
    moreNotices: Type.Integer(),
  }),
});

export type LastRun = Static<typeof LastRunSchema>;

/** Undefined if there is no usable file. All that it holds is also in the run's report. */
export function readLastRun(folder: string): LastRun | undefined {
  const path = join(folder, FILE);
  try {
    return existsSync(path) ? parseYaml(readFileSync(path, 'utf8'), path, LastRunSchema).value : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function writeLastRun(folder: string, run: LastRun): void {
  replaceFile(join(folder, FILE), `${JSON.stringify(run, undefined, 2)}\n`);
}
