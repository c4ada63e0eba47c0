import { join } from 'node:path';
import { Refusal } from '../../base/refusal.js';
import { messageOf } from '../error-text.js';
import type { Action } from './actions.js';
import type { Equipment } from './equipment.js';
import { Inspection, type RepeatedSerial } from './inspection.js';
import type { LotDirectory } from './lot/lot-directory.js';
import { startLot } from './lot/new-lot.js';

/** One bench, with at most one lot open. */
export class Station {
  inspection?: Inspection;
  /** Why the lot that was open last time is not open now. */
  warning?: string;
  /** Puts the pattern window back on the panel, where the command was told where the panel is. */
  openWindow?: () => Promise<void>;

  constructor(
    readonly directory: LotDirectory,
    readonly equipment: Equipment,
    readonly out: string,
  ) {
    const first = directory.first();
    try {
      if (first) this.open(first.folder, undefined);
    } catch (error) {
      if (first?.isNamed) throw error;
      this.warning = messageOf(error);
    }
  }

  async act(action: Action): Promise<RepeatedSerial | undefined> {
    switch (action.do) {
      case 'start':
      case 'resume': {
        if (this.inspection) throw new Refusal('A lot is already open. Leave it first.');
        const operator = action.operator.trim();
        if (operator === '') throw new Refusal('Give your name. It is recorded with each reading.');
        const simulated = this.equipment.simulation && true;
        this.open(
          action.do === 'start' ? startLot(this.directory.path, action.lot, { operator, simulated }) : action.folder,
          operator,
        );
        return undefined;
      }
      case 'leave':
        if (this.inspection?.finishing) throw new Refusal('The report is being written. Wait for it.');
        this.directory.remember(undefined);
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
          if ('serial' in action && inspection.session && !this.equipment.screen.isOnPanel) await this.openWindow?.();
          return repeat;
        }
        if (!inspection.session) throw new Refusal('No unit is on the bench. Scan one.');
        inspection.session.act(action);
        return undefined;
      }
    }
  }

  close(): void {
    this.inspection?.close();
    this.inspection = undefined;
  }

  private open(folder: string, operator: string | undefined): void {
    if (operator !== undefined && !this.directory.holds(folder)) throw new Refusal('That lot is no longer there.');
    this.inspection = new Inspection(join(this.directory.path, folder), operator, this.equipment, this.out);
    this.warning = undefined;
    this.directory.remember(folder);
  }
}
