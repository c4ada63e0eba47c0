// With `node --import`: the process sends itself SIGNAL before the first step that matches STEP.
import { beforeEachStep } from './disk-steps.mjs';

let isSent = false;
beforeEachStep((step) => {
  if (!isSent && new RegExp(process.env.STEP).test(step)) isSent = process.kill(process.pid, process.env.SIGNAL);
});
