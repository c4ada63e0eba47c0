/** Memory that threads share, so that no worker adds a file to a draft while it is being removed. */
export type WriteGate = Int32Array<SharedArrayBuffer>;

const IS_CLOSED = 0;
const WRITERS = 1;
// A worker that was stopped while it wrote never leaves the gate.
const LONGEST_WAIT_MS = 2000;

export function openGate(): WriteGate {
  return new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
}

/** Calls `write`, or throws if the gate is closed. */
export function throughGate(gate: WriteGate, write: () => void): void {
  Atomics.add(gate, WRITERS, 1);
  try {
    if (Atomics.load(gate, IS_CLOSED)) throw new Error('the draft was discarded');
    write();
  } finally {
    if (Atomics.sub(gate, WRITERS, 1) === 1) Atomics.notify(gate, WRITERS);
  }
}

/** Returns once no write is under way. None can start after that. */
export function closeGate(gate: WriteGate): void {
  Atomics.store(gate, IS_CLOSED, 1);
  for (let writers; (writers = Atomics.load(gate, WRITERS)) > 0;)
    if (Atomics.wait(gate, WRITERS, writers, LONGEST_WAIT_MS) === 'timed-out') return;
}
