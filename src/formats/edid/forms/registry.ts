import { coded } from '../../../base/reason.js';
import type { Dump, DumpForm } from '../dump.js';
import { extend, readHexRow } from '../hex-rows.js';

// As regedit exports the value, and as `reg query` prints it.
const VALUE = /^\s*(?:"(?:BAD_)?EDID"=hex(?:\(3\))?:|(?:BAD_)?EDID\s+REG_BINARY\s)/i;

export const registry: DumpForm = {
  name: 'Windows registry export',
  remedy: coded('edid-export-registry-again', {}, "Export the display's Device Parameters key again."),
  find(lines) {
    const dumps: Dump[] = [];
    let open: Dump | undefined;
    for (const [index, text] of lines.entries()) {
      const label = VALUE.exec(text)?.[0];
      if (label) {
        open = { line: index + 1, bytes: [] };
        dumps.push(open);
      }
      if (!open || text.trim() === '') continue;
      const isValid = extend(open, readHexRow(text.slice(label?.length)), index + 1);
      if (!isValid || !text.trimEnd().endsWith('\\')) open = undefined;
    }
    return dumps;
  },
};
