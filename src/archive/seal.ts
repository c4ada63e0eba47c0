import { join } from 'node:path';
import { Type, type Static } from '@sinclair/typebox';
import { SEAL_FILES } from '../base/archive-layout.js';
import { Choice, Closed } from '../base/schema-parts.js';
import { LOT_VERDICTS } from '../judge/unit-verdict.js';
import type { LotRecord } from '../record/record.js';
import { SEVERITIES } from '../sampling/terms.js';
import { manifestText, sha256, type Manifest } from './manifest.js';
import { parseStored, readStored } from './stored-format.js';

const Text = Type.String();

/** All that the switching rules and corrections need of a run, so that they need no record and no database. */
export const SummarySchema = Closed({
  id: Text,
  createdAt: Text,
  lot: Text,
  supplier: Type.Optional(Text),
  maker: Text,
  model: Text,
  verdict: Choice(LOT_VERDICTS),
  simulated: Type.Boolean(),
  resubmitted: Type.Boolean(),
  replaces: Type.Optional(Text),
  classes: Type.Array(
    Closed({
      class: Choice(['major', 'minor']),
      severity: Type.Optional(Choice(SEVERITIES)),
      verdict: Choice(LOT_VERDICTS),
      failed: Type.Integer(),
      accept: Type.Integer(),
    }),
  ),
});

const SEAL = {
  format: 'panelcheck-seal',
  version: 1,
  schema: Closed({
    format: Text,
    version: Type.Literal(1),
    run: SummarySchema,
    /** The SHA-256 of the manifest without the seal's own line. */
    contents: Text,
  }),
};

export type RunSummary = Static<typeof SummarySchema>;
export type Seal = Static<typeof SEAL.schema>;

export function summaryOf({ run, lot, profile, verdict, simulated, sampling }: LotRecord): RunSummary {
  return {
    id: run.id,
    createdAt: run.createdAt,
    lot: lot.lot,
    supplier: lot.supplier,
    maker: profile.panel.maker,
    model: profile.panel.model,
    verdict,
    simulated,
    resubmitted: lot.sampling?.resubmitted ?? false,
    replaces: lot.replaces?.run,
    classes: (sampling?.classes ?? []).map((count) => {
      const { severity, failed, accept } = count;
      return { class: count.class, severity, verdict: count.verdict, failed, accept };
    }),
  };
}

export function contentsDigest(manifest: Manifest): string {
  return sha256(manifestText(new Map([...manifest].filter(([path]) => path !== SEAL_FILES.seal))));
}

export function sealOf(run: RunSummary, manifest: Manifest): Seal {
  return { format: SEAL.format, version: 1, run, contents: contentsDigest(manifest) };
}

export function readSeal(folder: string): Seal {
  const file = join(folder, SEAL_FILES.seal);
  return parseStored(readStored(file), file, SEAL);
}
