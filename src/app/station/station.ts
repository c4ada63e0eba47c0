import { join } from 'node:path';
import { Refusal } from '../../base/refusal.js';
import { t } from '../../language/translate.js';
import { messageOf } from '../error-text.js';
import { logFailure, writeLog } from '../log.js';
import type { Action } from './actions.js';
import type { Equipment } from './equipment.js';
import { Inspection, type RepeatedSerial } from './inspection.js';
import type { LotDirectory } from './lot/lot-directory.js';
import { startLot } from './lot/new-lot.js';
import type { DroppedSheets } from './unit-session.js';

/** One bench, with at most one lot open. */
export class Station {
  inspection?: Inspection;
  /** Puts the pattern window back on the panel, where the command was told where the panel is. */
  openWindow?: () => Promise<void>;
  private openingError?: unknown;

  /** `database` is a PostgreSQL URL, where the history is not in the archive's own file. */
  constructor(
    readonly directory: LotDirectory,
    readonly equipment: Equipment,
    readonly out: string,
    private readonly database?: string,
  ) {
    const first = directory.first();
    try {
      if (first) this.open(first.folder, undefined);
    } catch (error) {
      writeLog(directory.path, 'resume-lot', { lot: first?.folder, error: (error as Error).message });
      if (first?.isNamed) throw error;
      this.openingError = error;
    }
  }

  /** Why the lot that was open last time is not open now. */
  get warning(): string | undefined {
    return this.openingError === undefined ? undefined : messageOf(this.openingError);
  }

  async act(action: Action): Promise<RepeatedSerial | DroppedSheets | undefined> {
    switch (action.do) {
      case 'start':
      case 'resume': {
        const isNew = action.do === 'start';
        const facts = { lot: isNew ? action.lot.lot : action.folder, operator: action.operator };
        await logFailure(this.directory.path, isNew ? 'start-lot' : 'resume-lot', facts, () => this.begin(action));
        return undefined;
      }
      case 'leave':
        if (this.inspection?.finishing) throw new Refusal(t('The report is being written. Wait for it.'));
        this.directory.remember(undefined);
        this.close();
        return undefined;
      case 'window':
        await this.openWindow?.();
        return undefined;
      default: {
        const { inspection } = this;
        if (!inspection) throw new Refusal(t('No lot is open. Start or resume one.'));
        inspection.settle();
        if (!('step' in action)) {
          const repeat = await inspection.act(action);
          const isScan = ['scan', 'continue', 'retest'].includes(action.do);
          if (isScan && inspection.session && !this.equipment.screen.isOnPanel) await this.openWindow?.();
          return repeat;
        }
        if (!inspection.session) throw new Refusal(t('No unit is on the bench. Scan one.'));
        return inspection.session.act(action);
      }
    }
  }

  close(): void {
    this.inspection?.close();
    this.inspection = undefined;
  }

  private begin(action: Extract<Action, { do: 'start' | 'resume' }>): void {
    if (this.inspection) throw new Refusal(t('A lot is already open. Leave it first.'));
    const operator = action.operator.trim();
    if (operator === '') throw new Refusal(t('Give your name. It is recorded with each reading.'));
    const simulated = this.equipment.simulation && true;
    this.open(
      action.do === 'start' ? startLot(this.directory, action.lot, { operator, simulated }) : action.folder,
      operator,
    );
  }

  private open(folder: string, operator: string | undefined): void {
    if (operator !== undefined && !this.directory.holds(folder)) throw new Refusal(t('That lot is no longer there.'));
    this.inspection = new Inspection(join(this.directory.path, folder), operator, this.equipment, {
      archive: this.out,
      database: this.database,
    });
    this.openingError = undefined;
    this.directory.remember(folder);
  }
}
