import { setTimeout as sleep } from 'node:timers/promises';
import { coded, withDetails } from '../../base/reason.js';
import type { HidLink } from '../hid/link.js';
import { trouble, type MeterSample, type Trouble } from '../instrument.js';
import type { ProtocolSession, MeterProtocol } from './protocol.js';

const REMINDER_MS = 1000;
const LONGEST_DRAIN_MS = 4000;

/** Reads one open meter until told to stop. It throws if the link fails. */
export async function readUntilStopped(
  link: HidLink,
  protocol: MeterProtocol,
  emit: (event: MeterSample | Trouble) => void,
  stop: AbortSignal,
): Promise<void> {
  const { pollIntervals, lagMs, silence } = protocol;
  let session = await start(link, protocol);
  let startedMs = performance.now();
  let receivedMs = startedMs;
  let remindedMs = -Infinity;
  let requestedMs = protocol.start ? startedMs : -Infinity;
  let isAnswered = false;
  // A reply may be the late answer to the oldest request that is still open. A stream answers no request.
  let openSinceMs = Infinity;
  const nextRequestMs = (): number =>
    pollIntervals ? requestedMs + (isAnswered ? pollIntervals.answeredMs : pollIntervals.unansweredMs) : Infinity;

  while (!stop.aborted) {
    if (session.request && performance.now() >= nextRequestMs()) {
      if (!protocol.start) openSinceMs = Math.min(openSinceMs, performance.now());
      await link.write(session.request());
      requestedMs = performance.now();
      isAnswered = false;
    }
    const readStartMs = performance.now();
    const report = await link.read(nextRequestMs() - readStartMs);
    const results = report ? session.receive(report.bytes) : [];
    if (report && protocol.start) isAnswered = true;
    if (results.length > 0) {
      const notBeforeMs = Math.min(report!.notBeforeMs, openSinceMs) - lagMs;
      receivedMs = performance.now();
      isAnswered = true;
      openSinceMs = Infinity;
      for (const result of results) emit(result.kind === 'sample' ? { ...result, notBeforeMs } : result);
    } else if (readStartMs - receivedMs > silence.afterMs && readStartMs - remindedMs > REMINDER_MS) {
      remindedMs = readStartMs;
      emit(trouble(withDetails(coded('meter-silent', {}, 'it is silent: no reading has come.'), silence.fix)));
      if (!report && readStartMs - startedMs > silence.afterMs) {
        session = await start(link, protocol);
        startedMs = performance.now();
      }
    }
  }
  if (protocol.drainMs) await drain(link, protocol.drainMs, receivedMs);
}

async function start(link: HidLink, protocol: MeterProtocol): Promise<ProtocolSession> {
  for (const report of protocol.features ?? []) await link.setFeature(report);
  for (const report of protocol.start?.reports ?? []) {
    await link.write(report);
    await sleep(protocol.start!.pauseMs);
  }
  return protocol.newSession();
}

async function drain(link: HidLink, quietMs: number, receivedMs: number): Promise<void> {
  const untilMs = performance.now() + LONGEST_DRAIN_MS;
  while (performance.now() < Math.min(receivedMs + quietMs, untilMs)) {
    if (await link.read()) receivedMs = performance.now();
  }
}
