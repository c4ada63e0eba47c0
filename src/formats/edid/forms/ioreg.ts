import { coded } from '../../../base/reason.js';
import type { Dump, DumpForm } from '../dump.js';
import { extend, readHexRow } from '../hex-rows.js';

// IODisplayEDIDOriginal is what the display sent, where macOS has put an override in IODisplayEDID.
const PROPERTY = /"(?:IODisplayEDID(?:Original)?|EDID)" ?= ?<([^>]*)/g;

export const ioreg: DumpForm = {
  name: 'macOS ioreg output',
  remedy: coded('edid-save-ioreg-again', {}, 'Save it again with `ioreg -l -w0`, which does not cut long lines.'),
  find: (lines) =>
    lines.flatMap((text, index) =>
      Array.from(text.matchAll(PROPERTY), ([, hex]) => {
        const dump: Dump = { line: index + 1, bytes: [] };
        extend(dump, readHexRow(hex!), index + 1);
        return dump;
      }),
    ),
};
