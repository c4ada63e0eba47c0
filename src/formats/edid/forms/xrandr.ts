import { coded } from '../../../base/reason.js';
import type { DumpForm } from '../dump.js';
import { dumpsUnder } from '../hex-rows.js';

export const xrandr: DumpForm = {
  name: 'xrandr output',
  remedy: coded('edid-save-xrandr-again', {}, 'Save the whole output of `xrandr --prop` again.'),
  // edid-decode heads a list of warnings with the same label, but does not indent it.
  find: (lines) => dumpsUnder(/^\s+EDID(?:_DATA)?:\s*$/, lines),
};
