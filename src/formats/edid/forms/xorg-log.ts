import { coded } from '../../../base/reason.js';
import type { DumpForm } from '../dump.js';
import { dumpsUnder } from '../hex-rows.js';

// Ends the prefix of a driver's line, as in "[ 12.345] (II) modeset(0):".
const SCREEN = /\((?:G|GPU-)?\d{1,2}\):/;

export const xorgLog: DumpForm = {
  name: 'Xorg log',
  remedy: coded('edid-copy-xorg-log-again', {}, 'Copy the whole Xorg log again.'),
  find: (lines) => dumpsUnder(/^\s*(?:EDID \(in hex\)|Raw EDID bytes):\s*$/, lines.map(withoutPrefix)),
};

function withoutPrefix(line: string): string {
  const screen = SCREEN.exec(line);
  return screen ? line.slice(screen.index + screen[0].length) : line;
}
