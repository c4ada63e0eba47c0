import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Type, type Static } from '@sinclair/typebox';
import { replaceFile } from '../../../base/durable-file.js';
import { InputError } from '../../../base/input-error.js';
import { ById, Choice, Closed, Text } from '../../../base/schema-parts.js';
import { parseYaml } from '../../../base/yaml/document.js';
import { LOT_VERDICTS } from '../../../judge/unit-verdict.js';

const FILE = '.station.json';
const Texts = Type.Array(Text);

/** The unit that is on the bench. */
const UnitVisitSchema = Closed({
  serial: Text,
  /** Readings are written under `attempt`, and those from `since` on need not be taken again. */
  attempt: Type.Integer(),
  since: Type.Integer(),
  /** Why it is a retest. */
  reason: Type.Optional(Text),
  /** When the panel was lit, in ms since 1970, and whether the operator stated it. */
  lit: Closed({ atMs: Type.Number(), isStated: Type.Boolean() }),
  room: ById(Type.Number()),
  skipped: Texts,
  /** The readings that a retest lets stand, in the steps that it takes again. */
  kept: Type.Optional(Texts),
  /** The steps into which a file has been dropped. */
  filed: Texts,
  retake: Type.Optional(Closed({ step: Text, attempt: Type.Integer(), reason: Text })),
});

const LotVerdictSchema = Closed({ verdict: Choice(LOT_VERDICTS), reasons: Texts, report: Text });

const ProgressSchema = Closed({
  format: Type.Literal(1),
  operator: Type.Optional(Text),
  /** The optional checks that the operator added. */
  added: Texts,
  /** The room's conditions as they were last confirmed. */
  room: ById(Type.Number()),
  visit: Type.Optional(UnitVisitSchema),
  /** The serial whose verdict is on the screen. */
  last: Type.Optional(Text),
  /** What `run` said, until the next scan. */
  finished: Type.Optional(LotVerdictSchema),
});

export type FinishedLot = Static<typeof LotVerdictSchema> & { notices?: { text: string; isWarning: boolean }[] };
export type UnitVisit = Static<typeof UnitVisitSchema>;
/** How far the operator has got. No verdict depends on it: the readings are in the sheet. */
export type StationProgress = Static<typeof ProgressSchema>;

export function readProgress(folder: string): StationProgress {
  const path = join(folder, FILE);
  if (!existsSync(path)) return { format: 1, added: [], room: {} };
  try {
    return parseYaml(readFileSync(path, 'utf8'), path, ProgressSchema).value;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { place, message } = error.problems[0]!;
    throw new InputError({ place, message: `${message} Or delete this file: it holds no readings.` });
  }
}

export function writeProgress(folder: string, progress: StationProgress): void {
  replaceFile(join(folder, FILE), `${JSON.stringify(progress, undefined, 2)}\n`);
}
