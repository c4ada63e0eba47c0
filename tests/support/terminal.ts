import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

/** A new pseudo-terminal. What is written to `path` comes out of `output`, and `send` answers. */
export async function openTerminal() {
  const script = fileURLToPath(new URL('terminal.py', import.meta.url));
  const python = spawn('/usr/bin/python3', [script], { stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(python, 'close');
  const [first] = await once(python.stdout.setEncoding('utf8'), 'data');
  return {
    path: first.trim() as string,
    output: python.stdout,
    send: (text: string) => void (python.stdin.writable && python.stdin.write(text)),
    async close() {
      python.stdin.end();
      await closed;
    },
  };
}
