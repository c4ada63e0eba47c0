import { listText } from '../../base/number-text.js';
import { Refusal } from '../../base/refusal.js';
import { serialKey } from '../../base/serial.js';
import { consultArchive } from '../../history/earlier-lots.js';
import { lockLot } from '../../lot/lock.js';
import { cleanName } from '../../lot/names.js';
import { classPlans, type ClassPlan } from '../../sampling/lot-sample.js';
import { FULL_WHITE } from '../patterns/catalogue.js';
import { drawingOf } from '../patterns/drawing.js';
import type { LotAction } from './actions.js';
import type { Equipment } from './equipment.js';
import { finishLot } from './finish-lot.js';
import { Guide, type Message } from './guide.js';
import { lastAttempt, Ledger } from './lot/ledger.js';
import { Logbook } from './lot/logbook.js';
import { mendSheet, survivesSheet } from './lot/station-sheet.js';
import { typedReason } from './typed-values.js';

/** A serial that the lot already has. The operator must say what is meant. */
export interface Repeat {
  serial: string;
  verdict: 'pass' | 'fail' | 'incomplete';
}

function refuseMixing(ledger: Ledger, { simulation }: Equipment): void {
  const { simulated = false, lot } = ledger.lot.value;
  if (simulated && !simulation)
    throw new Refusal(`Lot ${lot} is SIMULATED, so real readings cannot join it. Resume it with --simulate.`);
  if (!simulated && simulation)
    throw new Refusal(`Lot ${lot} is real, so simulated readings cannot join it. Resume it without --simulate.`);
}

/** A lot that is open at the station, between units. A `Guide` takes each unit through its steps. */
export class Inspection {
  readonly log: Logbook;
  readonly warnings: string[] = [];
  /** The sampling plans, at the severity that the earlier lots call for. */
  plans: ClassPlan[] = [];
  guide?: Guide;
  message?: Message;
  isFinishing = false;
  private readonly unlock: () => void;

  constructor(
    folder: string,
    operator: string | undefined,
    readonly equipment: Equipment,
    private readonly out: string,
  ) {
    const ledger = new Ledger(folder);
    refuseMixing(ledger, equipment);
    this.reckonPlans(ledger);
    this.unlock = lockLot(folder);
    try {
      const { torn } = mendSheet(folder);
      if (torn !== undefined) {
        ledger.refresh();
        this.warnings.push(
          'The last line of the sheet was cut short, and has been set aside. Its reading is asked for again.',
        );
      }
      this.log = new Logbook(ledger, equipment.bench.instruments);
      this.log.save({ operator: operator ?? this.log.progress.operator ?? ledger.lot.value.operator });
      this.guideVisit();
      if (this.guide) {
        const isTimed = this.guide.steps.some(({ means }) => means.kind === 'warmup');
        const advice = isTimed ? ' If the panel has been off since, go to the warm-up and type 0.' : '';
        this.guide.message = { tone: 'info', text: `Resumed ${this.guide.serial} where it was left.${advice}` };
      }
    } catch (error) {
      this.unlock();
      throw error;
    }
  }

  async act(action: LotAction): Promise<Repeat | undefined> {
    if (this.isFinishing) throw new Refusal('The report is being written. Wait for it.');
    if (action.do === 'add') {
      this.log.save({ added: action.checks });
      this.guideVisit();
      return undefined;
    }
    if (this.guide) throw new Refusal(`${this.guide.serial} is still on the bench. End that unit first.`);
    this.message = undefined;
    if (action.do !== 'finish') return this.scan(action);
    this.isFinishing = true;
    try {
      this.log.ledger.reload();
      this.log.save({ finished: await finishLot(this.log.ledger.folder, this.out) });
      return undefined;
    } finally {
      this.isFinishing = false;
    }
  }

  close(): void {
    this.guide?.stop();
    this.equipment.screen.show(undefined);
    this.unlock();
  }

  private scan(action: Extract<LotAction, { serial: string }>): Repeat | undefined {
    const { ledger } = this.log;
    const scanned = cleanName(action.serial, 'serial');
    ledger.reload();
    refuseMixing(ledger, this.equipment);
    this.reckonPlans(ledger);
    const unit = ledger.unit(scanned);
    const { serial } = unit;
    const isKnown = ledger.has(scanned);
    if (isKnown && action.do === 'scan') return { serial, verdict: unit.record.verdict };
    if (!survivesSheet(serial, ledger.lot))
      throw new Refusal(`A sheet would not take "${serial}" for a serial. Scan the panel's own label.`);
    const reason = action.do === 'retest' ? typedReason(action.reason, (text) => ledger.has(text)) : undefined;
    const attempt = isKnown ? Math.max(1, lastAttempt(unit)) + 1 : 1;
    const lit = { atMs: Date.now(), isStated: false };
    if (reason) this.log.write([{ serial, attempt, reason: this.retestNote(reason, serial) }]);
    this.log.save({
      visit: { serial, attempt, since: reason ? attempt : 0, reason, lit, room: {}, skipped: [], filed: [] },
      finished: undefined,
    });
    this.guideVisit();
    const sample = ledger.lot.value.sampling?.sample?.map(serialKey);
    if (this.guide && sample && !sample.includes(serialKey(serial)))
      this.guide.message = {
        tone: 'incomplete',
        text: `${serial} is not in the sample that was drawn, and will not count towards it.`,
      };
    return undefined;
  }

  private reckonPlans({ lot }: Ledger): void {
    const { sampling, size } = lot.value;
    this.plans = sampling ? classPlans({ ...sampling, lotSize: size!, switches: consultArchive(this.out, lot) }) : [];
  }

  private retestNote(reason: string, serial: string): string {
    const { verdict, checks } = this.log.ledger.unit(serial).record;
    const failed = checks.flatMap(({ id, status }) => (status === 'fail' ? id : []));
    return `Retest after ${verdict}${failed.length > 0 ? ` (${listText(failed, 6)})` : ''}: ${reason}`;
  }

  private guideVisit(): void {
    this.guide?.stop();
    const guide = this.log.progress.visit && new Guide(this.log, this.equipment, (message) => this.rest(message));
    this.guide = guide;
    if (guide) guide.begin();
    else this.rest();
  }

  private rest(message?: Message): void {
    [this.guide, this.message] = [undefined, message];
    this.equipment.screen.show(drawingOf(FULL_WHITE, this.log.ledger.lot.plan.profile.panel));
  }
}
