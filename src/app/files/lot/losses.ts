import { listText, numberText } from '../../../base/number-text.js';
import { serialKey } from '../../../base/serial.js';
import type { CheckResult } from '../../../judge/check-result.js';
import { titleText } from '../../../language/title-text.js';
import { surveyLot, type LotFile, type LotFolder } from '../../../lot/lot-folder.js';
import type { Lot } from '../../../lot/lot.js';
import { readLotSheet } from '../../../lot/read-lot-sheet.js';
import { readLot } from '../../../lot/read-lot.js';
import type { UnitSources } from '../../../lot/unit-sources.js';
import { judgeUnit } from '../../../run/judge-unit.js';
import { WAVEFORM_KINDS } from '../../../test-plan/schema/quantity.js';
import { sheetName } from '../match/recognise.js';
import type { Inventory, Item } from './inventory.js';

/** A file that is no longer to be judged where it is, and the one that takes its place, if any. */
export interface Departure {
  item: Item;
  successor?: Item;
}

interface Failure {
  serial: string;
  title: string;
  value: string;
}

/** What leaves the lot with a file. */
export interface Loss {
  /** The units of a sheet that its successor does not have. */
  serials: string[];
  /** Those that would be gone, or have another value. */
  failures: Failure[];
}

const MAX_WRITTEN = 100;

const asSheet = ({ files: [file] }: Item): LotFile => ({ path: file!.path, name: sheetName(file!) });

function serialsOf(sheet: Item, { context }: Inventory): Map<string, string> {
  return new Map(readLotSheet(asSheet(sheet), context, []).rows.map(({ serial }) => [serialKey(serial), serial]));
}

/** Whether two sheets are of different units, so that neither is a new version of the other. */
export function shareNoSerial(a: Item, b: Item, inventory: Inventory): boolean {
  const ofA = serialsOf(a, inventory);
  const ofB = serialsOf(b, inventory);
  return ofA.size > 0 && ofB.size > 0 && ![...ofA.keys()].some((key) => ofB.has(key));
}

function valueText({ id, value }: CheckResult, { plan }: Lot): string {
  return typeof value === 'number'
    ? `${numberText(value, [], 6)} ${plan.quantities.get(id)!.unit}`.trim()
    : (value ?? '');
}

/** A unit's failed checks, and the rejections that are written beside its readings. */
function failuresOf(unit: UnitSources, lot: Lot, withCaptures: boolean): Failure[] {
  const { serial, rows } = unit;
  const files = unit.files.filter(({ kind }) => withCaptures || !WAVEFORM_KINDS.some((one) => one === kind));
  const failed = judgeUnit({ ...unit, files }, lot).record.checks.filter(({ status }) => status === 'fail');
  return [
    ...failed.map((check) => ({
      serial,
      title: lot.plan.quantities.get(check.id)!.title,
      value: valueText(check, lot),
    })),
    ...rows.flatMap(({ comment }) =>
      comment?.isRejection ? { serial, title: comment.heading, value: comment.text } : [],
    ),
  ];
}

/** A capture's successor is left out: it is another measurement, so the failure changes in any case. */
function folderAfter(folder: LotFolder, departures: readonly Departure[]): LotFolder {
  const names = new Set(departures.flatMap(({ item }) => item.files.map(({ name }) => name)));
  const stays = ({ name }: LotFile): boolean => !names.has(name);
  const added = departures.flatMap(({ item, successor }) => (successor && !item.unit ? asSheet(successor) : []));
  return {
    ...folder,
    sheets: [...folder.sheets.filter(stays), ...added],
    units: folder.units.map((unit) => ({ ...unit, files: unit.files.filter(stays) })),
  };
}

/** Judges the units of some files with them and without them. Nothing is changed. */
export function lossesOf(departures: readonly Departure[], inventory: Inventory): Map<Item, Loss> {
  const judged = departures.filter(({ item }) => item.role && item.role !== 'kept' && item.setAside === undefined);
  if (judged.length === 0) return new Map();
  const { lot } = inventory;
  const unitsIn = (folder: LotFolder): Map<string, UnitSources> =>
    new Map(readLot(lot, { ...folder, others: [] }, []).units.map((unit) => [serialKey(unit.serial), unit]));
  const folder = surveyLot(inventory.folder);
  const before = unitsIn(folder);
  const after = unitsIn(folderAfter(folder, judged));
  const lostBy = (key: string, withCaptures: boolean): Failure[] => {
    const failuresIn = (units: typeof before): Failure[] =>
      units.has(key) ? failuresOf(units.get(key)!, lot, withCaptures) : [];
    const had = failuresIn(before);
    const left = had.length > 0 ? failuresIn(after) : [];
    return had.filter(({ title, value }) => !left.some((one) => one.title === title && one.value === value));
  };
  return new Map(
    judged.map(({ item, successor }): [Item, Loss] => {
      if (item.unit) return [item, { serials: [], failures: lostBy(serialKey(item.unit.serial), true) }];
      const own = [...serialsOf(item, inventory)];
      const kept = successor && serialsOf(successor, inventory);
      const serials = own.flatMap(([key, serial]) => (kept?.has(key) ? [] : serial));
      return [item, { serials, failures: own.flatMap(([key]) => lostBy(key, false)) }];
    }),
  );
}

/** Several losses as one, for a page. */
export function lossView(losses: ReadonlyMap<Item, Loss>): Loss {
  const all = [...losses.values()];
  const failures = new Map(all.flatMap((loss) => loss.failures).map((one) => [JSON.stringify(one), one]));
  return {
    serials: [...new Set(all.flatMap(({ serials }) => serials))],
    failures: [...failures.values()].map((failure) => ({ ...failure, title: titleText(failure.title) })),
  };
}

/** The sentences that lot.yaml and the report have of a loss. */
export function lossSentences({ serials, failures }: Loss = { serials: [], failures: [] }): string[] {
  const failed = failures.map(({ serial, title, value }) => `${serial} (${title}: ${value})`);
  return [
    ...(serials.length > 0 ? [`Readings that left the lot: ${listText(serials, MAX_WRITTEN)}.`] : []),
    ...(failed.length > 0 ? [`Had failed: ${listText(failed, MAX_WRITTEN)}.`] : []),
  ];
}
