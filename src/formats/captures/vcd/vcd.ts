import type { ByteSource } from '../../../base/byte-source.js';
import { coded, type Reason } from '../../../base/reason.js';
import type { Samples, Trace } from '../../../measure/trace.js';
import type { CaptureFormat } from '../capture-format.js';
import { checkSize } from '../limits.js';
import { damaged, quote, excerpt } from '../refusal.js';
import { Tokens } from '../text/tokens.js';
import { type OnTime, readChanges } from './changes.js';
import { readDeclarations, type VcdVariable } from './declarations.js';

/** The file is read twice: first to count its times and to see which wires are ever x or z. */
export const vcd: CaptureFormat = {
  name: 'Value Change Dump',
  recognise({ lines }) {
    // sigrok-cli may print a META line before the dump.
    const first = lines.map((line) => line.trim()).find((line) => line !== '' && !line.startsWith('META '));
    return /^\$(?:date|version|timescale|comment|scope|var)\b/.test(first ?? '');
  },
  read({ source }) {
    const { ticksPerSecond, variables } = readDeclarations(source, new Tokens(source));
    const ids = [...new Set(variables.map(({ id }) => id))];
    const declared = ids.map((id) => variables.find((variable) => variable.id === id)!);
    const binary = declared.map(({ kind }) => kind === 'wire');

    let count = 0;
    eachTime(source, ids, (_, values) => {
      checkSize(source, ++count, ids.length);
      for (let slot = 0; slot < values.length; slot++) {
        if (values[slot] === 0 || values[slot] === 1) continue;
        binary[slot] = false;
        if (declared[slot]!.kind === 'wire' && !Number.isNaN(values[slot])) {
          const message = `the wire ${quote(declared[slot]!.name)} is given more than one bit`;
          throw damaged(source, coded('vcd-wire-too-wide', { signal: excerpt(declared[slot]!.name) }, message));
        }
      }
    });

    const timesS = new Float64Array(count);
    const columns = declared.map(({ kind }, slot): Samples => {
      if (kind === 'wire') return binary[slot] ? new Uint8Array(count) : new Float32Array(count);
      return new Float64Array(kind === 'other' ? 0 : count);
    });
    const kept = declared.flatMap(({ kind }, slot) => (kind === 'other' ? [] : [slot]));
    let row = 0;
    eachTime(source, ids, (ticks, values) => {
      for (const slot of kept) columns[slot]![row] = values[slot]!;
      timesS[row++] = ticks / ticksPerSecond;
    });

    const signals = distinct(variables.filter(({ id }) => kept.includes(ids.indexOf(id))));
    const traces = signals.map((variable): Trace => ({
      name: uniqueName(variable, signals),
      unit: variable.kind === 'wire' ? 'logic' : 'none',
      time: { kind: 'changes', timesS },
      values: columns[ids.indexOf(variable.id)]!,
    }));
    const others = declared.filter(({ kind }) => kind === 'other');
    return { traces, notes: others.map(leftOut) };
  },
};

function leftOut({ name }: VcdVariable): Reason {
  return coded('vcd-signal-left-out', { signal: name }, `${name} is not a level or a number and is left out.`);
}

function eachTime(source: ByteSource, ids: string[], onTime: OnTime): void {
  const tokens = new Tokens(source);
  readDeclarations(source, tokens);
  readChanges(source, tokens, ids, onTime);
}

/** A simulator declares a signal again in each module that it passes through. */
function distinct(variables: VcdVariable[]): VcdVariable[] {
  return variables.filter((one) => one === variables.find(({ id, name }) => id === one.id && name === one.name));
}

function uniqueName(variable: VcdVariable, all: VcdVariable[]): string {
  const shared = all.some((other) => other !== variable && other.name.toLowerCase() === variable.name.toLowerCase());
  return shared ? [...variable.scopes, variable.name].join('.') : variable.name;
}
