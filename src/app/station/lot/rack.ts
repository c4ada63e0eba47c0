import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Type, type Static } from '@sinclair/typebox';
import { replaceFile } from '../../../base/durable-file.js';
import { unlessFaulty } from '../../../base/input-error.js';
import { Refusal } from '../../../base/refusal.js';
import { Closed, Text } from '../../../base/schema-parts.js';
import { serialKey } from '../../../base/serial.js';
import { parseYaml } from '../../../base/yaml/document.js';
import { t } from '../../../language/translate.js';

const FILE = '.station-rack.json';
const MAX_PANELS = 200;
// A rack is often switched off overnight, and the station cannot see that.
const LONGEST_TIMER_MS = 12 * 3_600_000;

const RackedPanelSchema = Closed({ serial: Text, litAtMs: Type.Number() });
const RackSchema = Closed({ format: Type.Literal(1), panels: Type.Array(RackedPanelSchema) });

export type RackedPanel = Static<typeof RackedPanelSchema>;

export const isExpired = ({ litAtMs }: RackedPanel): boolean => Date.now() - litAtMs > LONGEST_TIMER_MS;

/** Timers that cannot be read are dropped, so their panels only wait longer. */
function readPanels(path: string): RackedPanel[] {
  if (!existsSync(path)) return [];
  return unlessFaulty(() => parseYaml(readFileSync(path, 'utf8'), path, RackSchema).value.panels) ?? [];
}

/** When each panel that is warming up was switched on. A panel stays listed until its visit to the bench has ended. */
export class Rack {
  panels: readonly RackedPanel[];
  private readonly path: string;

  constructor(lotFolder: string) {
    this.path = join(lotFolder, FILE);
    this.panels = readPanels(this.path);
  }

  find(serial: string): RackedPanel | undefined {
    return this.panels.find((panel) => serialKey(panel.serial) === serialKey(serial));
  }

  add(serial: string): void {
    const listed = this.find(serial);
    if (listed && !isExpired(listed))
      throw new Refusal(t('{serial} is already on the rack. To start its timer again, take it off first.', { serial }));
    const others = this.panels.filter((panel) => panel !== listed);
    if (others.length >= MAX_PANELS)
      throw new Refusal(t('The rack holds {count} panels. Take some off first.', { count: MAX_PANELS }));
    this.save([...others, { serial, litAtMs: Date.now() }]);
  }

  remove(serial: string): void {
    const listed = this.find(serial);
    if (listed) this.save(this.panels.filter((panel) => panel !== listed));
  }

  /** A timer that the new serial already had gives way. */
  rename(from: string, to: string): void {
    const listed = this.find(from);
    const replaced = this.find(to);
    if (!listed) return;
    this.save([...this.panels.filter((panel) => panel !== listed && panel !== replaced), { ...listed, serial: to }]);
  }

  private save(panels: readonly RackedPanel[]): void {
    replaceFile(this.path, `${JSON.stringify({ format: 1, panels }, undefined, 2)}\n`);
    this.panels = panels;
  }
}
