import { setTimeout as sleep } from 'node:timers/promises';
import type { HidLink } from '../hid/link.js';
import { trouble, type MeterSample, type Trouble } from '../instrument.js';
import type { Dialogue, MeterProtocol } from './protocol.js';

const REMINDER_MS = 1000;
const LONGEST_DRAIN_MS = 4000;

/** Reads one open meter until told to stop. It throws if the link fails. */
export async function converse(
  link: HidLink,
  protocol: MeterProtocol,
  tell: (event: MeterSample | Trouble) => void,
  stop: AbortSignal,
): Promise<void> {
  const { pace, lagMs, silence } = protocol;
  let dialogue = await start(link, protocol);
  let startedMs = performance.now();
  let heardMs = startedMs;
  let remindedMs = -Infinity;
  let askedMs = protocol.start ? startedMs : -Infinity;
  let isAnswered = false;
  // A reply may be the late answer to the oldest request that is still open. A stream answers no request.
  let openSinceMs = Infinity;
  const nextRequestMs = (): number => (pace ? askedMs + (isAnswered ? pace.answeredMs : pace.unansweredMs) : Infinity);

  while (!stop.aborted) {
    if (dialogue.request && performance.now() >= nextRequestMs()) {
      if (!protocol.start) openSinceMs = Math.min(openSinceMs, performance.now());
      await link.write(dialogue.request());
      [askedMs, isAnswered] = [performance.now(), false];
    }
    const listenedMs = performance.now();
    const report = await link.read(nextRequestMs() - listenedMs);
    const results = report ? dialogue.receive(report.bytes) : [];
    if (report && protocol.start) isAnswered = true;
    if (results.length > 0) {
      const notBeforeMs = Math.min(report!.notBeforeMs, openSinceMs) - lagMs;
      [heardMs, isAnswered, openSinceMs] = [performance.now(), true, Infinity];
      for (const result of results) tell(result.kind === 'sample' ? { ...result, notBeforeMs } : result);
    } else if (listenedMs - heardMs > silence.afterMs && listenedMs - remindedMs > REMINDER_MS) {
      remindedMs = listenedMs;
      tell(trouble(`it is silent: no reading has come. ${silence.fix}`));
      if (!report && listenedMs - startedMs > silence.afterMs) {
        dialogue = await start(link, protocol);
        startedMs = performance.now();
      }
    }
  }
  if (protocol.drainMs) await drain(link, protocol.drainMs, heardMs);
}

async function start(link: HidLink, protocol: MeterProtocol): Promise<Dialogue> {
  for (const report of protocol.features ?? []) await link.setFeature(report);
  for (const report of protocol.start?.reports ?? []) {
    await link.write(report);
    await sleep(protocol.start!.pauseMs);
  }
  return protocol.begin();
}

async function drain(link: HidLink, quietMs: number, heardMs: number): Promise<void> {
  const untilMs = performance.now() + LONGEST_DRAIN_MS;
  while (performance.now() < Math.min(heardMs + quietMs, untilMs)) {
    if (await link.read()) heardMs = performance.now();
  }
}
