import type { ByteSource } from '../../../base/byte-source.js';
import { coded } from '../../../base/reason.js';
import { checkSize } from '../limits.js';
import { cutShort, damaged, refusal } from '../refusal.js';
import type { Tokens } from '../text/tokens.js';
import { perSecond } from '../units.js';

export interface VcdVariable {
  id: string;
  name: string;
  scopes: string[];
  /** `other` is what a trace cannot hold: text, events and buses wider than a double. */
  kind: 'wire' | 'bus' | 'real' | 'other';
}

export interface Declarations {
  ticksPerSecond: number;
  variables: VcdVariable[];
}

const WIDEST_BUS = 53;
const MAX_WORDS_KEPT = 16;
const DEEPEST_SCOPE = 64;

/** Reads up to and including `$enddefinitions $end`. */
export function readDeclarations(source: ByteSource, tokens: Tokens): Declarations {
  const variables: VcdVariable[] = [];
  const scopes: string[] = [];
  let ticksPerSecond: number | undefined;
  while (tokens.next()) {
    const keyword = tokens.text();
    if (!keyword.startsWith('$')) continue;
    const { line } = tokens;
    const words = wordsToEnd(source, tokens);
    if (keyword === '$timescale') ticksPerSecond = ticksIn(words.join(''));
    else if (keyword === '$scope') scopes.push(words[1] ?? '');
    else if (keyword === '$upscope') scopes.pop();
    else if (keyword === '$var') {
      if (words.length < 4) {
        const message = 'a $var lacks its type, width, identifier or name';
        throw damaged(source, coded('vcd-var-incomplete', {}, message), line);
      }
      checkSize(source, 0, variables.push(variableIn(words, scopes.slice(-DEEPEST_SCOPE))));
    } else if (keyword === '$enddefinitions') {
      if (ticksPerSecond) return { ticksPerSecond, variables };
      const message = 'the file has no valid $timescale. Add one, such as "$timescale 1 ns $end".';
      throw refusal(source, coded('vcd-no-timescale', {}, message), line);
    }
  }
  throw cutShort(source, coded('vcd-definitions-cut', {}, 'it ends before $enddefinitions'));
}

export function wordsToEnd(source: ByteSource, tokens: Tokens): string[] {
  const { line } = tokens;
  const words: string[] = [];
  while (tokens.next()) {
    const word = tokens.text();
    if (word === '$end') return words;
    if (words.length < MAX_WORDS_KEPT) words.push(word);
  }
  throw cutShort(source, coded('vcd-section-cut', {}, 'a section has no $end'), line);
}

function ticksIn(timescale: string): number | undefined {
  const [, multiplier, unit = ''] = /^([1-9]\d{0,8}(?:\.\d+)?)(\D+)$/.exec(timescale) ?? [];
  const scale = perSecond(unit);
  return scale === undefined ? undefined : scale / Number(multiplier);
}

function variableIn([type, size, id, ...reference]: string[], scopes: string[]): VcdVariable {
  const width = Number(size);
  const name = reference
    .join(' ')
    .replace(/ ?\[\d+:\d+\]$/, '')
    .replace(/ (?=\[\d+\]$)/, '');
  const isOther = type === 'string' || type === 'event' || !(width <= WIDEST_BUS);
  const kind = type!.includes('real') ? 'real' : isOther ? 'other' : width === 1 ? 'wire' : 'bus';
  return { id: id!, name, scopes, kind };
}
