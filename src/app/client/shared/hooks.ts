import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import { request } from './requests.js';

export interface Loaded<Value> {
  /** The last answer stays while the next is on its way. */
  value?: Value;
  error?: string;
  isLoading: boolean;
  reload: () => Promise<void>;
}

/** What the app answers at an address. A slow answer never replaces a later one. */
export function useLoaded<Value>(address: string): Loaded<Value> {
  const [state, setState] = useState<Omit<Loaded<Value>, 'reload'>>({ isLoading: true });
  const latest = useRef(0);
  const reload = useCallback(async () => {
    const turn = ++latest.current;
    setState((before) => ({ ...before, isLoading: true }));
    const outcome = await request<Value>(address).then(
      (value) => ({ value }),
      (error: Error) => ({ error: error.message }),
    );
    if (turn === latest.current) setState(({ value }) => ({ value, ...outcome, isLoading: false }));
  }, [address]);
  useEffect(() => void reload(), [reload]);
  return { ...state, reload };
}

export interface Task {
  /** Does nothing while an earlier call is still running, so that a double click acts once. */
  run: (work: () => Promise<unknown>) => void;
  isBusy: boolean;
  error?: string;
}

/** Something that the user asks for, and why it failed. */
export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, 'run'>>({ isBusy: false });
  const isRunning = useRef(false);
  const end = (error?: string): void => {
    isRunning.current = false;
    setState({ isBusy: false, error });
  };
  const run: Task['run'] = (work) => {
    if (isRunning.current) return;
    isRunning.current = true;
    setState({ isBusy: true });
    work().then(
      () => end(),
      (error: Error) => end(error.message),
    );
  };
  return { ...state, run };
}
