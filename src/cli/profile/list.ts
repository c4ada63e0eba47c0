import { filesHere } from '../../datasheet/profile/open-profile.js';
import { shippedProfiles } from '../../datasheet/profile/summary.js';
import { columns } from '../columns.js';
import { printJson, printLines } from '../print.js';

export function list({ json }: { json?: true }): void {
  const profiles = shippedProfiles(filesHere());
  if (json) return printJson({ profiles });
  const rows = profiles.map(({ name, panel: { maker, pixels, interface: link = '', datasheet } }) => [
    name,
    maker,
    `${pixels.h} x ${pixels.v}`,
    link,
    datasheet,
  ]);
  printLines(columns([['Profile', 'Maker', 'Pixels', 'Interface', 'Datasheet'], ...rows], ''));
}
