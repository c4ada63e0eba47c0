import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareRuns, running } from './lots.mjs';
import { inProject, node, panelcheck } from './processes.mjs';
import { atMost, printResults, ratioText } from './table.mjs';

export const title = 'against Node running an empty file';
export const runs = 15;

export async function measure(context) {
  const empty = join(context.folder, 'empty.cjs');
  writeFileSync(empty, '');
  const results = await compareRuns(
    { node: node(empty), '--version': panelcheck('--version'), 'example lot': running(inProject('examples/accepted')) },
    context,
  );
  printResults(results);
  const within = (name, most) =>
    atMost(
      `${name} takes at most ${most} times a bare node`,
      results[name].seconds / results.node.seconds,
      most,
      ratioText,
    );
  return [within('--version', 2), within('example lot', 15)];
}
