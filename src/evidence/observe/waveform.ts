import type { Channels } from '../channels.js';
import { capturedSignals } from './captured-signals.js';
import type { Findings } from './findings.js';
import { observeResponse } from './response.js';
import { observeSequence } from './sequence.js';
import { observeSignals } from './signal-measures.js';
import { observeVideo } from './video.js';

/** Takes from one capture everything that the suites want of its kind. */
export function observeWaveform(findings: Findings, channels: Channels): void {
  const captured = capturedSignals(channels, findings.plan);
  if (findings.kind === 'sequence') observeSequence(findings, captured);
  if (findings.kind === 'response') observeResponse(findings, captured);
  if (findings.kind === 'video') observeVideo(findings, captured);
  observeSignals(findings, captured);
}
