import { spawn, type ChildProcess } from 'node:child_process';
import { EventEmitter, once } from 'node:events';

const children: ChildProcess[] = [];
afterAll(() => children.forEach((child) => child.kill('SIGKILL')));

/** A Node program that a test talks to while it runs. */
export function startNode(args: string[], env: object = {}) {
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env } });
  children.push(child);
  const changes = new EventEmitter().setMaxListeners(0);
  const output = { stdout: '', stderr: '', both: '' };
  let seen = 0;
  let isOver = false;
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
      output.both += text;
      changes.emit('change');
    });
  }
  const ended = once(child, 'close').then(([code]) => {
    isOver = true;
    changes.emit('change');
    return code as number | null;
  });
  return {
    child,
    output,
    ended,
    /** The next whole line, of either stream, that matches. Lines before it are passed over. */
    async line(pattern: RegExp): Promise<string> {
      for (;;) {
        const end = output.both.indexOf('\n', seen);
        if (end < 0 && isOver) throw new Error(`It ended without ${pattern}:\n${output.both.slice(-2000)}`);
        if (end < 0) {
          await once(changes, 'change');
          continue;
        }
        const line = output.both.slice(seen, end);
        seen = end + 1;
        if (pattern.test(line)) return line;
      }
    },
  };
}
