import { EventEmitter, once } from 'node:events';
import { isatty } from 'node:tty';
import type { SerialPort } from 'serialport';
import { coded, type Reason } from '../../base/reason.js';
import { causeOf, InstrumentError } from '../instrument-error.js';

const LONGEST_LINE = 1024;
const HANG_UP_CHECK_MS = 250;

export interface SerialSettings {
  path: string;
  baudRate: number;
  dataBits: 7 | 8;
  parity: 'none' | 'even';
  stopBits: 1 | 2;
  rtscts: boolean;
}

function portFix(path: string, cause: string): Reason {
  if (/permission denied/i.test(cause))
    return coded(
      'port-no-permission',
      { path },
      `no permission to open ${path}. Run "sudo usermod -aG dialout $USER", then log in again.`,
    );
  if (/no such file|not found/i.test(cause))
    return coded('port-missing', { path }, `there is no port ${path}. Plug it in, or correct the path.`);
  return coded(
    'port-cannot-open',
    { path, cause },
    `cannot open ${path} (${cause}). Check that this is its port, and close any other program that uses it.`,
  );
}

/** An open serial port that carries lines ending in CR. Only the port that is named is ever touched. */
export class SerialLine {
  private readonly changes = new EventEmitter();
  private readonly lines: string[] = [];
  private partial = '';
  private isLost = false;

  private constructor(private readonly port: SerialPort) {
    const lose = (): void => {
      this.isLost = true;
      this.changes.emit('change');
    };
    port.on('error', lose).on('close', lose).on('end', lose);
    // serialport misses a hang-up that falls between two reads. A port that has hung up is no longer a terminal.
    const descriptor = port.port && 'fd' in port.port ? port.port.fd : null;
    if (process.platform !== 'win32' && descriptor !== null) {
      const watch = setInterval(() => isatty(descriptor) || lose(), HANG_UP_CHECK_MS).unref();
      port.once('close', () => clearInterval(watch));
    }
    port.on('data', (bytes: Buffer) => {
      const parts = (this.partial + bytes.toString('latin1')).split('\r');
      this.partial = parts.pop()!.slice(-LONGEST_LINE);
      this.lines.push(...parts.map((line) => line.trim()).filter(Boolean));
      this.changes.emit('change');
    });
  }

  static async open(settings: SerialSettings): Promise<SerialLine> {
    const { SerialPort } = await import('serialport').catch((error: unknown) => {
      throw new InstrumentError(
        coded(
          'serial-addon-missing',
          { cause: causeOf(error) },
          `serialport cannot load: ${causeOf(error)}. Run "npm install serialport" in the folder of panelcheck.`,
        ),
      );
    });
    const port = new SerialPort({ ...settings, autoOpen: false });
    await new Promise<void>((resolve, reject) =>
      port.open((error) => (error ? reject(new InstrumentError(portFix(settings.path, causeOf(error)))) : resolve())),
    );
    return new SerialLine(port);
  }

  /** Sends a line, and returns the first that `isReply` accepts; undefined if none comes in time. */
  async ask(
    request: string,
    withinMs: number,
    signal: AbortSignal,
    isReply: (line: string) => boolean = () => true,
  ): Promise<string | undefined> {
    this.lines.length = 0;
    this.port.write(`${request}\r`);
    const wake = (): boolean => this.changes.emit('change');
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      wake();
    }, withinMs);
    try {
      for (;;) {
        const reply = this.lines.splice(0).find(isReply);
        if (reply !== undefined) return reply;
        if (this.isLost) throw new InstrumentError(coded('port-unplugged', {}, 'it was unplugged. Plug it in again.'));
        if (isLate) return undefined;
        await once(this.changes, 'change', { signal });
      }
    } finally {
      clearTimeout(timer);
    }
  }

  async close(): Promise<void> {
    if (!this.port.isOpen) return;
    // Closing waits for unsent bytes, which never leave while the other end withholds CTS.
    await new Promise((resolve) => this.port.flush(resolve));
    await new Promise((resolve) => this.port.close(resolve));
  }
}
