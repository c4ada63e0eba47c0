import { type ByteSource, describeSize } from '../../base/byte-source.js';
import { coded, withDetails, type Reason } from '../../base/reason.js';
import { endOf, startOf } from '../../measure/trace.js';
import type { Capture } from './capture.js';
import { whyNotPlain } from './csv/plain.js';
import { FORMATS } from './formats.js';
import { headOf } from './head.js';
import { LIMITS } from './limits.js';
import { notRecognised } from './not-recognised.js';
import { damaged, quote, refusal, excerpt } from './refusal.js';
import { sharingFor } from './text/sharing.js';
import { UNREAD_FORMATS } from './unread-formats.js';

/**
 * Reads a scope or logic-analyser file of any known format, recognised by its content. Throws `InputError`.
 * Idle cores help to scan a large text file, which changes neither the result nor the error.
 */
export function readCapture(source: ByteSource, sharing = sharingFor(source)): Capture {
  const capture = readCaptureAsWritten(source, sharing);
  const question = scaleQuestion(capture);
  if (question) throw refusal(source, question);
  return capture;
}

/** What must be asked before a capture's numbers mean anything. */
export function scaleQuestion({ traces }: Capture): Reason | undefined {
  return traces.find(({ openScale }) => openScale)?.openScale?.question;
}

/** Also gives the traces whose scale is open, for a caller that may have the answer. */
export function readCaptureAsWritten(source: ByteSource, sharing = sharingFor(source)): Capture {
  if (source.size === 0) {
    const message = 'the file is empty. Save the capture again.';
    throw refusal(source, coded('capture-file-empty', {}, message));
  }
  if (source.size > LIMITS.fileBytes) {
    const sizes = `${describeSize(source.size)}, and the limit is ${describeSize(LIMITS.fileBytes)}`;
    const message = `the file is ${sizes}. Save a shorter record.`;
    throw refusal(
      source,
      coded('capture-file-too-large', { bytes: source.size, limitBytes: LIMITS.fileBytes }, message),
    );
  }
  const head = { ...headOf(source), sharing };
  const unread = UNREAD_FORMATS.find((candidate) => candidate.recognise(head));
  if (unread) throw refusal(source, unread.reason);
  const format = FORMATS.find((candidate) => candidate.recognise(head));
  if (!format) throw whyNotPlain(head) ?? refusal(source, notRecognised(head));
  try {
    const contents = format.read(head);
    const notes = contents.doubt ? [...contents.notes, contents.doubt] : contents.notes;
    return checked(source, { format: format.name, ...contents, notes });
  } catch (error) {
    if (!(error instanceof RangeError && /allocation failed/i.test(error.message))) throw error;
    const message = 'there is not enough free memory for this capture. Save a shorter record or fewer channels.';
    throw refusal(source, coded('capture-out-of-memory', {}, message));
  }
}

function checked(source: ByteSource, capture: Capture): Capture {
  if (capture.traces.length === 0) {
    const message = 'no channel of voltages, currents or logic levels was found in the file. Save one against time.';
    throw refusal(source, withDetails(coded('capture-has-no-channel', {}, message), ...capture.notes));
  }
  const names = new Set<string>();
  for (const trace of capture.traces) {
    if (trace.values.length < 2) {
      const message = `${quote(trace.name)} has fewer than two samples. Save the whole waveform.`;
      throw refusal(source, coded('capture-channel-too-short', { channel: excerpt(trace.name) }, message));
    }
    const span = endOf(trace) - startOf(trace);
    if (!(span > 0 && Number.isFinite(span))) {
      const message = 'its sample interval or start time is impossible';
      throw damaged(source, coded('capture-timebase-impossible', {}, message));
    }
    if (names.has(trace.name.toLowerCase())) {
      const message = `two channels are named ${quote(trace.name)}. Give each its own name.`;
      throw refusal(source, coded('capture-channel-name-repeated', { channel: excerpt(trace.name) }, message));
    }
    names.add(trace.name.toLowerCase());
  }
  return capture;
}
