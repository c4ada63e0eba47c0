import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { parentPort, Worker, workerData, type ResourceLimits, type TransferListItem } from 'node:worker_threads';

/** Work in numbered parts, each of which can be done here or by a worker with the same result. */
export interface Job<Task, Result> {
  parts: number;
  /** A file that calls `serve`, and what it is given once. Left out where the job is too small to repay a worker. */
  worker?: { script: string; data: unknown; taskOf: (part: number) => Task; limits?: ResourceLimits };
  here: (part: number) => Result;
  onDone: (result: Result, part: number) => void;
}

const MOST_WORKERS = 7;
// Enough that a worker is not left idle while this thread does a part of its own.
const QUEUED = 4;

/** Shares a job among the cores. What a worker fails at is done here, so that any error is thrown as it would be. */
export async function share<Task, Result>({ parts, worker, here, onDone }: Job<Task, Result>): Promise<void> {
  const waiting = Array.from({ length: parts }, (_, part) => parts - 1 - part);
  const count = worker ? Math.min(availableParallelism() - 1, MOST_WORKERS, parts - 1) : 0;
  const finished: [Result, number][] = [];
  let wake = (): void => {};
  const helpers = Array.from({ length: count }, () => {
    const helper = {
      thread: new Worker(worker!.script, {
        workerData: worker!.data,
        resourceLimits: worker!.limits,
      }),
      queue: [] as number[],
      isLost: false,
    };
    helper.thread.on('message', (result: Result) => {
      if (!helper.isLost) finished.push([result, helper.queue.shift()!]);
      wake();
    });
    helper.thread.on('error', () => {
      helper.isLost = true;
      waiting.push(...helper.queue.splice(0));
      wake();
    });
    return helper;
  });
  try {
    for (let done = 0; done < parts;) {
      for (const { thread, queue, isLost } of helpers) {
        // Near the end a long queue would leave this thread waiting.
        while (!isLost && queue.length < Math.min(QUEUED, waiting.length - 1)) {
          queue.push(waiting.pop()!);
          thread.postMessage(worker!.taskOf(queue.at(-1)!));
        }
      }
      const part = waiting.pop();
      if (part !== undefined) finished.push([here(part), part]);
      else if (finished.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      for (const [result, own] of finished.splice(0)) {
        onDone(result, own);
        done++;
      }
      await setImmediate();
    }
  } finally {
    for (const { thread } of helpers) void thread.terminate();
  }
}

/** The worker's side. `prepare` is given the job's data, and returns the means to do one task. */
export function serve<Data, Task, Result>(
  prepare: (data: Data) => (task: Task) => Result,
  movable: (result: Result) => TransferListItem[] = () => [],
): void {
  const perform = prepare(workerData as Data);
  parentPort!.on('message', (task: Task) => {
    const result = perform(task);
    parentPort!.postMessage(result, movable(result));
  });
}
