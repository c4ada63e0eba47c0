import type { ByteSource } from '../../../base/byte-source.js';
import { coded } from '../../../base/reason.js';
import { cutShort, damaged, quote, refusal, excerpt } from '../refusal.js';
import { numberIn, wordIn } from '../text/cell-text.js';
import type { Tokens } from '../text/tokens.js';
import { wordsToEnd } from './declarations.js';

/** Called once for each distinct time, with the value that each identifier has from then on. */
export type OnTime = (ticks: number, values: Float64Array) => void;

const HASH = 0x23;
const DOLLAR = 0x24;
const ZERO = 0x30;
const ONE = 0x31;
const LOWER_CASE = 0x20;
const BINARY = 0x62;
const REAL = 0x72;
const STRING = 0x73;
const UNKNOWN_LEVELS = new Set(Buffer.from('xXzZuUwW-'));
const LONGEST_PACKED_ID = 6;

/** Reads the body of a dump. An unknown, floating or not yet given level is NaN. */
export function readChanges(source: ByteSource, tokens: Tokens, ids: string[], onTime: OnTime): void {
  const slots = new Map(ids.map((id, slot) => [keyOf(Buffer.from(id), 0, Buffer.byteLength(id)), slot]));
  const values = new Float64Array(ids.length).fill(NaN);
  let now: number | undefined;
  while (tokens.next()) {
    const first = tokens.bytes[tokens.start]!;
    if (first === HASH) {
      const ticks = ticksOf(source, tokens);
      if (now !== undefined && ticks < now) {
        const message = `time runs backwards, from #${now} to #${ticks}. Save the dump again.`;
        throw refusal(source, coded('vcd-time-runs-backwards', { from: now, to: ticks }, message), tokens.line);
      }
      if (now !== undefined && ticks > now) onTime(now, values);
      now = ticks;
    } else if (first === DOLLAR) {
      if (!/^\$(?:dump|end$)/.test(tokens.text())) wordsToEnd(source, tokens);
    } else {
      const letter = first | LOWER_CASE;
      const idFollows = letter === BINARY || letter === REAL || letter === STRING;
      const value = idFollows ? wideValue(source, tokens, letter) : levelOf(first);
      if (value === undefined) {
        const message = `${quote(tokens.text())} is not a change of value`;
        throw damaged(source, coded('vcd-not-a-change', { text: excerpt(tokens.text()) }, message), tokens.line);
      }
      if (idFollows && !tokens.next()) {
        const message = 'its last value has no identifier';
        throw cutShort(source, coded('vcd-last-value-cut', {}, message), tokens.line);
      }
      const slot = slots.get(keyOf(tokens.bytes, tokens.start + (idFollows ? 0 : 1), tokens.end));
      if (slot === undefined) {
        const message = `${quote(tokens.text())} names no declared signal`;
        throw damaged(source, coded('vcd-signal-undeclared', { text: excerpt(tokens.text()) }, message), tokens.line);
      }
      values[slot] = value;
      now ??= 0;
    }
  }
  if (now !== undefined) onTime(now, values);
}

function keyOf(bytes: Uint8Array, start: number, end: number): number | string {
  if (end - start > LONGEST_PACKED_ID) return bytes.subarray(start, end).join();
  let key = 0;
  for (let at = start; at < end; at++) key = key * 256 + bytes[at]!;
  return key;
}

function ticksOf(source: ByteSource, tokens: Tokens): number {
  const { bytes, start, end } = tokens;
  let ticks = end - start > 1 ? 0 : NaN;
  for (let at = start + 1; at < end; at++) {
    const digit = bytes[at]! - ZERO;
    ticks = digit >= 0 && digit <= 9 ? ticks * 10 + digit : NaN;
  }
  if (!Number.isFinite(ticks)) {
    const message = `${quote(tokens.text())} is not a time`;
    throw damaged(source, coded('vcd-not-a-time', { text: excerpt(tokens.text()) }, message), tokens.line);
  }
  return ticks;
}

function levelOf(byte: number): number | undefined {
  if (byte === ZERO || byte === ONE) return byte - ZERO;
  return UNKNOWN_LEVELS.has(byte) ? NaN : undefined;
}

function wideValue(source: ByteSource, tokens: Tokens, letter: number): number | undefined {
  if (letter === STRING) return NaN;
  if (letter === REAL) return numberIn(tokens.text(1)) ?? wordIn(tokens.text(1));
  if (tokens.end - tokens.start < 2)
    throw damaged(source, coded('vcd-vector-empty', {}, 'a vector has no bits'), tokens.line);
  let value = 0;
  for (let at = tokens.start + 1; at < tokens.end; at++) {
    const level = levelOf(tokens.bytes[at]!);
    if (level === undefined) return undefined;
    value = 2 * value + level;
  }
  return value;
}
