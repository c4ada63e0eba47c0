import { join } from 'node:path';
import { compare, panelcheck } from './processes.mjs';
import { checkInspected, writeScopeFile } from './scope-file.mjs';
import { atMost, memoryText, printResults, ratioText } from './table.mjs';

export const title = 'ten times the rows, in a file of 2 GB';
export const runs = 3;

export async function measure(context) {
  const inspecting = (rows) => {
    const path = join(context.folder, `${rows}.csv`);
    writeScopeFile(path, rows, 'plain');
    return panelcheck('inspect', path, '--json');
  };
  const results = await compare({ '5 million rows': inspecting(5e6), '50 million rows': inspecting(5e7) }, context);
  const [short, long] = Object.values(results);
  checkInspected(long.outputs[0], 5e7);
  printResults(results);
  return [
    atMost('50 million rows take at most 10 times as long as 5 million', long.seconds / short.seconds, 10, ratioText),
    atMost('50 million rows take at most 1.5 GiB', long.mib, 1536, memoryText),
  ];
}
