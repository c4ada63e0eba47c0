import { distinct, coded } from '../../base/reason.js';
import { endOf, spacingOf, startOf, type Trace } from '../../measure/trace.js';
import type { Capture } from './capture.js';
import { type ChannelToken, findChannelToken, inputNumber, stemAround } from './channel-token.js';

export interface CaptureFile {
  /** With its folder, if it has one. */
  name: string;
  capture: Capture;
}

export interface JoinedCapture {
  names: string[];
  /** The file name without folder, extension and, where files were joined, channel token. */
  stem: string;
  capture: Capture;
}

interface Member extends CaptureFile {
  stem: string;
  /** Present if the file could be one channel of several. */
  sibling?: { token: ChannelToken; family: string };
}

const ANALOG_SPAN_SLACK = 0.02;

/** Makes one capture of the files that hold one channel each of the same acquisition. Keeps the files' order. */
export function joinCaptures(files: CaptureFile[]): JoinedCapture[] {
  const groups: Member[][] = [];
  for (const member of files.map(asMember)) {
    const group = groups.find((others) => others.every((other) => areSiblings(member, other)));
    if (group) group.push(member);
    else groups.push([member]);
  }
  return groups.flatMap((group) => (group.length > 1 && areDistinct(group) ? [joined(group)] : group.map(alone)));
}

function asMember(file: CaptureFile): Member {
  const cut = Math.max(file.name.lastIndexOf('/'), file.name.lastIndexOf('\\')) + 1;
  const extension = /(?<=.)\.[^.]*$/.exec(file.name.slice(cut))?.[0] ?? '';
  const stem = file.name.slice(cut, file.name.length - extension.length);
  const token = findChannelToken(stem);
  if (!token || !fits(token, file.capture)) return { ...file, stem };
  const family = JSON.stringify([file.name.slice(0, cut), token.before, token.after, extension.toLowerCase()]);
  return { ...file, stem, sibling: { token, family } };
}

function fits(token: ChannelToken, capture: Capture): boolean {
  if (capture.traces.length !== 1) return false;
  if (token.kind === 'signal') return capture.oneChannelPerFile === true;
  const stated = capture.unnamedChannel ? undefined : inputNumber(capture.traces[0]!.name);
  return stated === undefined || stated === inputNumber(token.text);
}

function areSiblings(one: Member, other: Member): boolean {
  if (!one.sibling || one.sibling.family !== other.sibling?.family) return false;
  const keys = ['format', 'instrument', 'triggerStamp'] as const;
  if (keys.some((key) => one.capture[key] !== other.capture[key])) return false;
  const a = one.capture.traces[0]!;
  const b = other.capture.traces[0]!;
  if (one.capture.ownTimes) return coverSameSpan(a, b);
  // A scope that stamps its triggers also deskews each channel, by a fraction of a sample.
  const slack = spacingOf(a) * (one.capture.triggerStamp === undefined ? 0.01 : 1);
  return (
    a.values.length === b.values.length &&
    Math.abs(startOf(a) - startOf(b)) <= slack &&
    Math.abs(endOf(a) - endOf(b)) <= slack
  );
}

/** Lists of changes begin and end at the very same times. Analog samples come by another path, and only nearly do. */
function coverSameSpan(a: Trace, b: Trace): boolean {
  const spacing = Math.max(spacingOf(a), spacingOf(b));
  const slack = spacing === 0 ? 0 : Math.max(2 * spacing, ANALOG_SPAN_SLACK * (endOf(a) - startOf(a)));
  return Math.abs(startOf(a) - startOf(b)) <= slack && Math.abs(endOf(a) - endOf(b)) <= slack;
}

/** Two files from one input of the scope are two acquisitions, whatever they are called. */
function areDistinct(group: Member[]): boolean {
  const stated = group.filter(({ capture }) => !capture.unnamedChannel).map(({ capture }) => capture.traces[0]!.name);
  const final = group.map((member) => named(member).traces[0]!.name);
  return [stated, final].every((names) => new Set(names.map((name) => name.toLowerCase())).size === names.length);
}

function named({ capture, sibling, stem }: Member): Capture {
  if (!sibling || (sibling.token.kind === 'input' && !capture.unnamedChannel)) return capture;
  const trace = capture.traces[0]!;
  const name = sibling.token.text;
  if (name === trace.name) return capture;
  const message = `${trace.name} of ${stem} is called ${name}, after the file's name.`;
  const notes = [...capture.notes, coded('capture-channel-renamed', { channel: trace.name, stem, name }, message)];
  return { ...capture, traces: [{ ...trace, name }], notes, unnamedChannel: false };
}

function alone(member: Member): JoinedCapture {
  const capture = member.capture.unnamedChannel ? named(member) : member.capture;
  return { names: [member.name], stem: member.stem, capture };
}

function joined(group: Member[]): JoinedCapture {
  const captures = group.map(named);
  const { format, instrument } = captures[0]!;
  return {
    names: group.map(({ name }) => name),
    stem: stemAround(group[0]!.sibling!.token),
    capture: {
      format,
      instrument,
      traces: captures.flatMap(({ traces }) => traces),
      notes: distinct(captures.flatMap(({ notes }) => notes)),
      doubt: captures.find(({ doubt }) => doubt)?.doubt,
    },
  };
}
