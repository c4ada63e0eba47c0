import { coded } from '../../../base/reason.js';
import { BLOCK_SIZE } from '../../../measure/edid/blocks.js';
import type { Dump, DumpForm } from '../dump.js';
import { extend, readHexRow } from '../hex-rows.js';

// The block's number and the kernel's opinion of it.
const ROW = /\[([0-9a-f]{2})\] (?:BAD|GOOD|ZERO)\s/;

export const kernelLog: DumpForm = {
  name: 'kernel log',
  remedy: coded('edid-copy-kernel-log-again', {}, 'Copy all eight rows of each block from the log.'),
  find(lines) {
    const dumps: Dump[] = [];
    for (const [index, text] of lines.entries()) {
      const row = ROW.exec(text);
      if (!row) continue;
      const block = parseInt(row[1]!, 16);
      let dump = dumps.at(-1);
      if (block === 0 && (!dump || dump.bytes.length >= BLOCK_SIZE)) {
        dump = { line: index + 1, bytes: [] };
        dumps.push(dump);
      }
      if (!dump || dump.stop) continue;
      const inTurn = block === Math.floor(dump.bytes.length / BLOCK_SIZE);
      const hex = readHexRow(text.slice(row.index + row[0].length));
      const fault = coded('edid-rows-missing', { block }, `rows are missing before block ${block}`);
      extend(dump, inTurn ? hex : { bytes: [], fault }, index + 1);
    }
    return dumps;
  },
};
