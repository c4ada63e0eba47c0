const QUIET_MS = 1000;
const TERMINAL_MS = 100;
const LOG_MS = 5000;
const BAR_WIDTH = 24;

/** Shows on standard error how far a long job is: as one changing line on a terminal, and every few seconds in a log. */
export class ProgressLine {
  private nextAt: number;
  private isShown = false;

  constructor(
    private readonly stream: Pick<NodeJS.WriteStream, 'write' | 'isTTY'> = process.stderr,
    private readonly now: () => number = Date.now,
  ) {
    this.nextAt = now() + QUIET_MS;
  }

  update(task: string, done: number, total: number): void {
    if (this.now() < this.nextAt) return;
    const { isTTY } = this.stream;
    this.nextAt = this.now() + (isTTY ? TERMINAL_MS : LOG_MS);
    const bar = '█'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
    this.stream.write(isTTY ? `\r\x1b[K${bar} ${task} ${done} of ${total}` : `${task} ${done} of ${total}\n`);
    this.isShown = isTTY;
  }

  clear(): void {
    if (this.isShown) this.stream.write('\r\x1b[K');
    this.isShown = false;
  }
}
