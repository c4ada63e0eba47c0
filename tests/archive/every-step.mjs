// Leaves in OUT a copy of ARCHIVE for each step of sealing LOT: as a kill there would leave it, or a disk full from there on.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { runLot } from '../../dist/run/run-lot.js';
import { beforeEachStep } from './disk-steps.mjs';

const [fault, lot, archive, out] = process.argv.slice(2);
let act;
beforeEachStep((step) => act?.(step));
// Indexing comes after sealing, and the index is not evidence.
const onSealed = () => (act = undefined);

if (fault === 'kill') {
  let step = 0;
  act = () => cpSync(archive, join(out, String(step++)), { recursive: true });
  await runLot(lot, { archive, onSealed });
} else {
  const outcomes = [];
  for (let isFull = true; isFull;) {
    const copy = join(out, String(outcomes.length));
    act = undefined;
    cpSync(archive, copy, { recursive: true });
    let step = 0;
    isFull = false;
    act = (name) => {
      // One of the run's files stands for them all.
      if (!/run[\\/](?!record)/.test(name)) isFull = step++ >= outcomes.length;
      if (isFull) throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC', syscall: 'write' });
    };
    outcomes.push(
      await runLot(lot, { archive: copy, onSealed }).then(
        ({ written }) => written,
        ({ message }) => ({ message }),
      ),
    );
  }
  console.log(JSON.stringify(outcomes));
}
