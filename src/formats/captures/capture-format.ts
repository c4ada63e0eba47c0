import type { Capture } from './capture.js';
import type { Head } from './head.js';

/** A capture as a format's reader returns it. It names a format only if that is not the reader's own. */
export type CaptureContents = Omit<Capture, 'format'> & { format?: string };

export interface CaptureFormat {
  name: string;
  recognise(head: Head): boolean;
  read(head: Head): CaptureContents;
}
