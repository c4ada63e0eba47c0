// A process that runs the built command's `runCommand` for each message, one at a time, and answers with the result.
import { tmpdir } from 'node:os';
import { runCommand } from '../../dist/cli/program.js';

let output;

for (const stream of ['stdout', 'stderr']) {
  process[stream].write = (text) => {
    output[stream] += text;
    return true;
  };
}

process.on('message', async ({ args, cwd }) => {
  output = { stdout: '', stderr: '' };
  process.chdir(cwd);
  const code = await runCommand(args);
  // Windows cannot remove a folder that a process is in.
  process.chdir(tmpdir());
  process.send({ code, ...output });
});

// Each command adds its own handlers for Ctrl-C.
process.setMaxListeners(0);
process.on('disconnect', () => process.exit());
