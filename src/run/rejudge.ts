import { join } from 'node:path';
import { INPUTS, KEPT_LOT, keptIn } from '../archive/kept-inputs.js';
import { readRecord } from '../archive/read-record.js';
import { openRun } from '../archive/verify.js';
import { openLot } from '../lot/open-lot.js';
import type { LotRecord } from '../record/record.js';
import type { Switches } from '../sampling/lot-sample.js';
import { judgeLot, type JudgingOptions } from './judge-lot.js';
import { differencesOf, type Difference } from './rejudge-differences.js';

export interface Rejudged {
  sealed: LotRecord;
  again: LotRecord;
  differences: Difference[];
}

function switchesOf({ sampling }: LotRecord): Switches {
  const switches: Switches = {};
  for (const { class: name, severity, why = '', codedWhy, discontinued } of sampling?.classes ?? [])
    if (severity)
      switches[name] = { severity, why, ...(codedWhy && { codedWhy }), ...(discontinued && { discontinued }) };
  return switches;
}

/** Judges a sealed run again from its own copies of its inputs, at the severities that it had. Nothing is written. */
export function rejudge(run: string, { onProgress }: Pick<JudgingOptions, 'onProgress'> = {}): Rejudged {
  const folder = openRun(run, (path) => path.startsWith(`${INPUTS}/`));
  const sealed = readRecord(folder);
  const opened = openLot(join(folder, KEPT_LOT), keptIn(folder));
  const again = judgeLot(opened, { onProgress, switches: switchesOf(sealed) });
  return { sealed, again, differences: differencesOf(sealed, again) };
}
