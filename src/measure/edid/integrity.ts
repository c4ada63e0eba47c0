import { exactly } from '../../base/interval.js';
import { measured, unusable, type Measurement } from '../../base/measurement.js';
import { dueChecksum, HEADER, splitBlocks, storedChecksum } from './blocks.js';
import type { Edid } from './edid.js';
import { hexBytes, hexNumber } from './hex.js';

/** 1 if the header and the checksum of every announced block are right, 0 if any is wrong. */
export function checkIntegrity(edid: Edid): Measurement {
  const faults = [...headerFaults(edid), ...splitBlocks(edid.bytes).flatMap(checksumFaults)];
  if (faults.length > 0) return measured(exactly(0), { note: faults.join('; ') });
  if (edid.missingBlocks > 0) {
    const announced = `${edid.extensionCount} extension block${edid.extensionCount === 1 ? '' : 's'}`;
    return unusable(
      `the EDID announces ${announced} and the dump lacks ${edid.missingBlocks}, so not every checksum can be ` +
        'checked; save the whole EDID again',
    );
  }
  const checksums = edid.extensionCount === 0 ? 'the checksum' : `the checksums of ${edid.extensionCount + 1} blocks`;
  return measured(exactly(1), { note: `the header and ${checksums} are right` });
}

function headerFaults({ headerOk, bytes }: Edid): string[] {
  return headerOk ? [] : [`the header is ${hexBytes(bytes.subarray(0, HEADER.length))}, not ${hexBytes(HEADER)}`];
}

function checksumFaults(block: Uint8Array, index: number): string[] {
  const [stored, due] = [storedChecksum(block), dueChecksum(block)];
  if (stored === due) return [];
  const name = index === 0 ? 'the base block' : `extension block ${index}`;
  return [`the checksum of ${name} is ${hexNumber(stored)}, but its bytes call for ${hexNumber(due)}`];
}
