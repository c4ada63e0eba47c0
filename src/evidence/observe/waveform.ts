import type { Channels } from '../channels.js';
import type { Findings } from './findings.js';
import { probedSignals } from './probed.js';
import { observeResponse } from './response.js';
import { observeSequence } from './sequence.js';
import { observeSignals } from './signal-measures.js';
import { observeVideo } from './video.js';

/** Takes from one capture everything that the suites want of its kind. */
export function observeWaveform(findings: Findings, channels: Channels): void {
  const probed = probedSignals(channels, findings.plan);
  if (findings.kind === 'sequence') observeSequence(findings, probed);
  if (findings.kind === 'response') observeResponse(findings, probed);
  if (findings.kind === 'video') observeVideo(findings, probed);
  observeSignals(findings, probed);
}
