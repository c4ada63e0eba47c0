import { groupBy } from '../../../base/group-by.js';
import { serialKey } from '../../../base/serial.js';
import { serialOfFolder, UNITS_FOLDER } from '../../../lot/names.js';
import { withoutCopyMarks } from './file-names.js';
import { withoutKindWords } from './kind-match.js';

/** What is sure is acted on. A guess is only ever offered. */
export interface Match<Value> {
  value: Value;
  isSure: boolean;
}

/** A run of letters, of digits or of Chinese characters, and whether a word may begin with it. */
interface Run {
  text: string;
  beginsWord: boolean;
}

interface Mention {
  from: number;
  to: number;
  serials: string[];
  isSure: boolean;
}

const RUN = /\d+|\p{Script=Han}+|[^\P{L}\p{Script=Han}]+/gu;
const HAN = /^\p{Script=Han}/u;
const SERIAL_LABEL = /^(?:SN|SERIAL|UNIT|PANEL|SAMPLE|DUT|序列号|序號|样品|樣品)$/;
// A scope's running number, a channel or a date may be any number that is this short.
const MAYBE_COUNTER = /^\d{1,5}$/;
const SCOPE_NAME =
  /^(?:tek|all|f|newfile|scope|sds|rigolds|ds\w*?|wfm|wa|trace|c\d.*trace|ch|digital|analog|capture|data|img|dsc|drop)[-_ ]*\d+(?:[-_ ]*(?:ch\d|all|tek))?$/i;
const MAX_RUNS = 24;

/** Whether a scope could have made up the name, as it does TEK0001. */
export const isScopeName = (stem: string): boolean => SCOPE_NAME.test(stem);

function runsOf(name: string): Run[] {
  let end = -1;
  let wasHan = false;
  return [...serialKey(name).matchAll(RUN)].map(({ 0: text, index }) => {
    const isHan = HAN.test(text);
    const beginsWord = index !== end || isHan || wasHan;
    end = index + text.length;
    wasHan = isHan;
    return { text, beginsWord };
  });
}

/** SN-001 and sn001 have one key. SN1-2 and SN12 do not. */
const keyOf = (runs: readonly Run[]): string => runs.map(({ text }) => text).join(' ');
const withoutZeros = (key: string): string => key.replace(/\b0+(?=\d)/g, '');

/** Finds which of a lot's serials a file belongs to. */
export class SerialMatcher {
  private readonly exact: Map<string, string[]>;
  private readonly loose: Map<string, string[]>;
  private readonly byEnding: Map<string, string[]>;

  constructor(serials: readonly string[]) {
    this.exact = groupBy(serials, (serial) => keyOf(runsOf(serial)));
    this.loose = groupBy(serials, (serial) => withoutZeros(keyOf(runsOf(serial))));
    this.byEnding = groupBy(serials, (serial) => /\d{4}$/.exec(serial)?.[0] ?? '');
  }

  /** `stated` are the serials that the file itself gives, as an EDID may. */
  match(folders: readonly string[], stem: string, stated: readonly string[] = []): Match<string> | undefined {
    const units = folders.findLastIndex((folder) => folder.toLowerCase() === UNITS_FOLDER);
    const ownFolder = units < 0 ? undefined : folders[units + 1];
    if (ownFolder !== undefined) return { value: serialOfFolder(ownFolder), isSure: true };
    const names = [stem, ...folders.toReversed()].map((name) => withoutCopyMarks(serialOfFolder(name)));
    const mentions = [
      ...stated.flatMap((text) => (MAYBE_COUNTER.test(text) ? [] : this.mentionsIn(text, true))),
      ...names.flatMap((name, n) => this.mentionsIn(name, n > 0)),
    ];
    const sure = new Set(mentions.flatMap(({ serials, isSure }) => (isSure ? serials : [])));
    if (sure.size > 0) return { value: [...sure][0]!, isSure: sure.size === 1 };
    const guess = mentions[0]?.serials[0] ?? this.resembling(names) ?? this.newSerial(names, stated);
    return guess === undefined ? undefined : { value: guess, isSure: false };
  }

  /** The first serial that a line of text surely names. */
  namedIn(line: string): string | undefined {
    return this.mentionsIn(line, false).find(({ isSure }) => isSure)?.serials[0];
  }

  /** Serials that stand in a name as whole words. One that is part of a longer one does not count. */
  private mentionsIn(name: string, isFolder: boolean): Mention[] {
    const runs = runsOf(name);
    const found = spansOf(runs).flatMap(({ from, to, key, isLabelled }): Mention | [] => {
      const alike = this.exact.get(key);
      if (!alike) return [];
      const spelt = alike.filter((serial) => serialKey(name).includes(serialKey(serial)));
      const isWhole = isFolder && to - from === runs.length;
      if (MAYBE_COUNTER.test(key) && !isLabelled && SCOPE_NAME.test(name)) return [];
      const isSure = !MAYBE_COUNTER.test(key) || isLabelled || isWhole;
      return { from, to, serials: spelt.length > 0 ? spelt : alike, isSure };
    });
    return found.filter((one) => !found.some((other) => other !== one && other.from <= one.from && other.to >= one.to));
  }

  /** The one serial that a name gives without its leading zeros, or by its last digits. */
  private resembling(names: readonly string[]): string | undefined {
    const keys = names.flatMap((name) => (SCOPE_NAME.test(name) ? [] : spansOf(runsOf(name)).map(({ key }) => key)));
    const endingIn = (key: string): string[] =>
      /^\d{4,}$/.test(key) ? (this.byEnding.get(key.slice(-4)) ?? []).filter((serial) => serial.endsWith(key)) : [];
    const found = new Set(keys.flatMap((key) => this.loose.get(withoutZeros(key)) ?? endingIn(key)));
    return found.size === 1 ? [...found][0] : undefined;
  }

  /** What could be the serial of a unit that no sheet has: it is shaped like the others, if there are any. */
  private newSerial(names: readonly string[], stated: readonly string[]): string | undefined {
    const shapeOf = (key: string): string => key.replace(/\d+/g, '0');
    const known = [...this.exact.keys()][0];
    const fits = (text: string): boolean => known === undefined || shapeOf(keyOf(runsOf(text))) === shapeOf(known);
    return [...names.map(withoutKindWords), ...stated].find(
      (text) => /^[\w./-]*\d[\w./-]*$/.test(text) && !SCOPE_NAME.test(text) && !MAYBE_COUNTER.test(text) && fits(text),
    );
  }
}

/** Each stretch of whole words. One may also begin right after a label, as the 17 of SN17 does. */
function spansOf(runs: readonly Run[]): { from: number; to: number; key: string; isLabelled: boolean }[] {
  return runs.flatMap(({ beginsWord }, from) => {
    const isLabelled = from > 0 && runs[from - 1]!.beginsWord && SERIAL_LABEL.test(runs[from - 1]!.text);
    if (!beginsWord && !isLabelled) return [];
    return runs.slice(from, from + MAX_RUNS).flatMap((_, length) => {
      const to = from + length + 1;
      return (runs[to]?.beginsWord ?? true) ? { from, to, key: keyOf(runs.slice(from, to)), isLabelled } : [];
    });
  });
}
