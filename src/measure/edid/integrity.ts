import { exactly } from '../../base/interval.js';
import { measured, unusable, type Measurement } from '../../base/measurement.js';
import { countText } from '../../base/number-text.js';
import { coded, type Reason } from '../../base/reason.js';
import { joinReasons } from '../reasons/join.js';
import { dueChecksum, HEADER, splitBlocks, storedChecksum } from './blocks.js';
import type { Edid } from './edid.js';
import { hexBytes, hexNumber } from './hex.js';

/** 1 if the header and the checksum of every announced block are right, 0 if any is wrong. */
export function checkIntegrity(edid: Edid): Measurement {
  const { extensionCount, missingBlocks } = edid;
  const faults = [...headerFaults(edid), ...splitBlocks(edid.bytes).flatMap(checksumFaults)];
  const fault = joinReasons(faults);
  // The faults are clauses of one sentence.
  if (fault)
    return measured(exactly(0), { note: { ...fault, message: faults.map(({ message }) => message).join('; ') } });
  if (missingBlocks > 0) {
    return unusable(
      coded(
        'edid-blocks-missing',
        { extensionCount, missingBlocks },
        `the EDID announces ${countText(extensionCount, 'extension block')} and the dump lacks ${missingBlocks}, ` +
          'so not every checksum can be checked; save the whole EDID again',
      ),
    );
  }
  const blocks = extensionCount + 1;
  const note =
    blocks === 1
      ? coded('edid-checksum-right', {}, 'the header and the checksum are right')
      : coded('edid-checksums-right', { blocks }, `the header and the checksums of ${blocks} blocks are right`);
  return measured(exactly(1), { note });
}

function headerFaults({ headerOk, bytes }: Edid): Reason[] {
  if (headerOk) return [];
  const found = [...bytes.subarray(0, HEADER.length)];
  const expected = [...HEADER];
  return [
    coded('edid-header-wrong', { found, expected }, `the header is ${hexBytes(found)}, not ${hexBytes(expected)}`),
  ];
}

function checksumFaults(bytes: Uint8Array, block: number): Reason[] {
  if (storedChecksum(bytes) === dueChecksum(bytes)) return [];
  const found = storedChecksum(bytes);
  const expected = dueChecksum(bytes);
  const ending = `is ${hexNumber(found)}, but its bytes call for ${hexNumber(expected)}`;
  return block === 0
    ? [coded('edid-base-checksum-wrong', { found, expected }, `the checksum of the base block ${ending}`)]
    : [
        coded(
          'edid-extension-checksum-wrong',
          { block, found, expected },
          `the checksum of extension block ${block} ${ending}`,
        ),
      ];
}
