// The only place that starts threads. `share` and `serve` pass parts of a job as messages. `startHelpers` and `help`
// are for synchronous code, which cannot wait for a message and uses shared memory. `runAside` and `answer` keep
// a server free while one long task is done.
import { availableParallelism } from 'node:os';
import { basename, extname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import {
  isMainThread,
  parentPort,
  Worker,
  workerData,
  type ResourceLimits,
  type TransferListItem,
} from 'node:worker_threads';
import { coded, type Reason } from './reason.js';

export interface WorkerSpec {
  script: string;
  /** What the script is given once, when it starts. */
  data: unknown;
  limits?: ResourceLimits;
  /** Whether the process may end while it runs. */
  isBackground?: boolean;
}

/** Work in numbered parts, each of which can be done here or by a worker with the same result. */
export interface Job<Task, Result> {
  parts: number;
  /** A script that calls `serve`. Left out where the job is too small: see `isWorthAWorker`. */
  worker?: WorkerSpec & { taskOf: (part: number) => Task };
  here: (part: number) => Result;
  onDone: (result: Result, part: number) => void;
}

const MAX_WORKERS = 7;
// Enough that a worker is not left idle while this thread does a part of its own.
const QUEUED_PARTS = 4;
const DOMINANT_FRACTION = 2 / 3;

const listeners = new Set<(warning: Reason) => void>();
const runningHelpers = new Set<Promise<void>>();
let servingWorkers = 0;

/** PANELCHECK_WORKERS=N gives every job up to N workers, whatever its size and the number of cores. */
function forcedWorkers(): number | undefined {
  const setting = process.env.PANELCHECK_WORKERS ?? '';
  return /^\d+$/.test(setting) ? Number(setting) : undefined;
}

/** Whether a job of this size should start workers. Every size threshold goes through here. */
export function isWorthAWorker(size: number, threshold: number): boolean {
  return poolSize() > 0 && (size >= threshold || forcedWorkers() !== undefined);
}

function poolSize(): number {
  return Math.min(forcedWorkers() ?? availableParallelism() - 1, MAX_WORKERS);
}

/** How many more workers can run now. None in a worker: the main thread sizes the pool. */
export function idleCores(): number {
  return isMainThread ? Math.max(0, poolSize() - servingWorkers) : 0;
}

/** The part that is most of a job, if there is one. To give it to one thread would leave the others idle. */
export function dominantPart<Part extends { bytes: number }>(parts: readonly Part[]): Part | undefined {
  const total = parts.reduce((sum, { bytes }) => sum + bytes, 0);
  return parts.find(({ bytes }) => bytes > DOMINANT_FRACTION * total);
}

/** Tells of each worker that fails, until the returned function is called. With no listener, Node prints the warning. */
export function onWorkerFailure(listener: (warning: Reason) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function reportFailure({ script }: WorkerSpec, error: unknown): void {
  const worker = basename(script, extname(script));
  const cause = (error as Partial<Error> | undefined)?.message ?? String(error);
  const message = `a worker thread (${worker}) failed: ${cause}. The main thread did its work, so the result is the same.`;
  const warning = coded('worker-failed', { worker, cause }, message);
  if (listeners.size === 0) process.emitWarning(message, { code: warning.code });
  for (const listener of listeners) listener(warning);
}

interface RunningWorker {
  send: (task: unknown) => void;
  stop: () => void;
}

interface WorkerEvents<Result> {
  onResult?: (result: Result) => void;
  /** The worker has failed, and that has been reported. */
  onLost: () => void;
  /** The script has run to its end. Without this callback, that counts as a failure. */
  onEnd?: () => void;
}

/** After `onLost`, `onEnd` or `stop`, there are no more events. */
function startWorker<Result>(spec: WorkerSpec, { onResult, onLost, onEnd }: WorkerEvents<Result>): RunningWorker {
  let thread: Worker | undefined;
  let isOver = false;
  const stop = (): void => {
    isOver = true;
    void thread?.terminate();
  };
  const fail = (error: unknown): void => {
    if (isOver) return;
    stop();
    reportFailure(spec, error);
    onLost();
  };
  const exit = (exitCode: number): void => {
    if (!isOver && exitCode === 0 && onEnd) onEnd();
    else fail(new Error(`it ended early with exit code ${exitCode}`));
  };
  try {
    thread = new Worker(spec.script, { workerData: spec.data, resourceLimits: spec.limits })
      .on('message', (result: Result) => isOver || onResult?.(result))
      .on('messageerror', fail)
      .on('error', fail)
      .on('exit', exit);
    if (spec.isBackground) thread.unref();
  } catch (error) {
    queueMicrotask(() => fail(error));
  }
  return { send: (task) => thread?.postMessage(task), stop };
}

/** Shares a job among the cores. What a worker fails at is done here, so that any error is thrown as it would be. */
export async function share<Task, Result>({ parts, worker, here, onDone }: Job<Task, Result>): Promise<void> {
  const waiting = Array.from({ length: parts }, (_, part) => parts - 1 - part);
  const finished: [Result, number][] = [];
  let wake = (): void => {};
  const queues = new Map<RunningWorker, number[]>();
  while (worker && queues.size < Math.min(poolSize(), parts - 1)) {
    const queue: number[] = [];
    const onResult = (result: Result): void => {
      finished.push([result, queue.shift()!]);
      wake();
    };
    const onLost = (): void => {
      queues.delete(running);
      servingWorkers--;
      waiting.push(...queue);
      wake();
    };
    const running = startWorker(worker, { onResult, onLost });
    servingWorkers++;
    queues.set(running, queue);
  }
  try {
    for (let done = 0; done < parts;) {
      for (const [running, queue] of queues) {
        // Near the end a long queue would leave this thread waiting.
        while (queue.length < Math.min(QUEUED_PARTS, waiting.length - 1)) {
          queue.push(waiting.pop()!);
          running.send(worker!.taskOf(queue.at(-1)!));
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
    for (const running of queues.keys()) running.stop();
    servingWorkers -= queues.size;
  }
}

/** The worker's side. `prepare` is given the job's data, and returns the function that does one task. */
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

/** Runs a script that calls `help` on each idle core. The caller must be able to finish without them. */
export function startHelpers(spec: WorkerSpec, most: number): void {
  for (let count = Math.min(most, idleCores()); count > 0; count--) {
    const ended = new Promise<void>((resolve) => startWorker(spec, { onLost: resolve, onEnd: resolve }));
    runningHelpers.add(ended);
    void ended.then(() => runningHelpers.delete(ended));
  }
}

/** A helper's side. The thread ends when `work` returns. */
export function help<Data>(work: (data: Data) => void): void {
  work(workerData as Data);
}

/** Once this resolves, every helper that failed has been reported. */
export async function helpersEnded(): Promise<void> {
  await Promise.all(runningHelpers);
}

/** One task that tells of its progress. */
export type LongTask<Data, Result, Progress> = (data: Data, tell: (progress: Progress) => void) => Promise<Result>;

/** Does a task in a script that calls `answer` with it, even on one core. If the worker fails, it is done here. */
export function runAside<Data, Result, Progress>(
  script: string,
  task: LongTask<Data, Result, Progress>,
  data: Data,
  tell: (progress: Progress) => void,
): Promise<Result> {
  return new Promise((resolve) => {
    const running = startWorker<{ progress: Progress } | { result: Result }>(
      { script, data, isBackground: true },
      {
        onResult(message) {
          if ('progress' in message) return tell(message.progress);
          running.stop();
          resolve(message.result);
        },
        onLost: () => resolve(task(data, tell)),
      },
    );
  });
}

/** The worker's side of `runAside`. */
export async function answer<Data, Result, Progress>(task: LongTask<Data, Result, Progress>): Promise<void> {
  const result = await task(workerData as Data, (progress) => parentPort!.postMessage({ progress }));
  parentPort!.postMessage({ result });
}
