import { join } from 'node:path';
import { Refusal } from '../../base/refusal.js';
import { messageOf } from '../error-text.js';
import type { Action } from './actions.js';
import type { Equipment } from './equipment.js';
import { Inspection, type Repeat } from './inspection.js';
import { createLot } from './lot/lot-file.js';
import type { Shelf } from './lot/shelf.js';

/** One bench, with at most one lot open. */
export class Station {
  inspection?: Inspection;
  /** Why the lot that was open last time is not open now. */
  warning?: string;
  /** Puts the pattern window back on the panel, where the command was told where the panel is. */
  openWindow?: () => Promise<void>;

  constructor(
    readonly shelf: Shelf,
    readonly equipment: Equipment,
    readonly out: string,
  ) {
    const first = shelf.first();
    try {
      if (first) this.open(first.folder, undefined);
    } catch (error) {
      if (first?.isNamed) throw error;
      this.warning = messageOf(error);
    }
  }

  async act(action: Action): Promise<Repeat | undefined> {
    switch (action.do) {
      case 'start':
      case 'resume': {
        if (this.inspection) throw new Refusal('A lot is already open. Leave it first.');
        const operator = action.operator.trim();
        if (operator === '') throw new Refusal('Give your name. It is recorded with each reading.');
        const simulated = this.equipment.simulation && true;
        this.open(
          action.do === 'start' ? createLot(this.shelf.path, action.lot, { operator, simulated }) : action.folder,
          operator,
        );
        return undefined;
      }
      case 'leave':
        if (this.inspection?.isFinishing) throw new Refusal('The report is being written. Wait for it.');
        this.shelf.remember(undefined);
        this.close();
        return undefined;
      case 'window':
        await this.openWindow?.();
        return undefined;
      default: {
        const { inspection } = this;
        if (!inspection) throw new Refusal('No lot is open. Start or resume one.');
        if (!('step' in action)) {
          const repeat = await inspection.act(action);
          if ('serial' in action && inspection.guide && !this.equipment.screen.isOnPanel) await this.openWindow?.();
          return repeat;
        }
        if (!inspection.guide) throw new Refusal('No unit is on the bench. Scan one.');
        inspection.guide.act(action);
        return undefined;
      }
    }
  }

  close(): void {
    this.inspection?.close();
    this.inspection = undefined;
  }

  private open(folder: string, operator: string | undefined): void {
    if (operator !== undefined && !this.shelf.holds(folder)) throw new Refusal('That lot is no longer there.');
    this.inspection = new Inspection(join(this.shelf.path, folder), operator, this.equipment, this.out);
    this.warning = undefined;
    this.shelf.remember(folder);
  }
}
