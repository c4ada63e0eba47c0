import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import type { LotState } from '../../lot/lot-session.js';
import { request } from '../shared/requests.js';
import { lotApi } from './addresses.js';

const IDLE_MS = 1000;
const BUSY_MS = 250;
// Looking at every file of a large lot takes a while, and must leave the server time for other work.
const REST_FACTOR = 4;

export interface WatchedState extends LotState {
  /** Why the app gave no answer. */
  error?: string;
  /** How often the app has come back after giving no answer. */
  returns: number;
}

/** A lot's verdict, kept up to date. `refresh` is for after a change: the verdict is not current until the app says so. */
export function useLotState(folder: string): { state: WatchedState; refresh: () => Promise<void> } {
  const [state, setState] = useState<WatchedState>({ isCurrent: false, sealWarnings: [], returns: 0 });
  const asking = useRef<{ turn: number; timer?: number; tag?: string }>({ turn: 0 }).current;
  const ask = useCallback(async (): Promise<void> => {
    const turn = ++asking.turn;
    const began = performance.now();
    clearTimeout(asking.timer);
    const answer = await request<LotState>(lotApi(folder, 'verdict', { known: asking.tag ?? '' })).catch(
      (error: Error) => error,
    );
    if (turn !== asking.turn) return;
    if (answer instanceof Error) setState((before) => ({ ...before, isCurrent: false, error: answer.message }));
    else {
      asking.tag = answer.tag ?? asking.tag;
      setState((before) => ({
        ...answer,
        tag: asking.tag,
        view: answer.view ?? before.view,
        returns: before.returns + (before.error ? 1 : 0),
      }));
    }
    const isBusy = !(answer instanceof Error) && (!answer.isCurrent || answer.sealing !== undefined);
    const rest = isBusy ? BUSY_MS : Math.max(IDLE_MS, REST_FACTOR * (performance.now() - began));
    if (!document.hidden) asking.timer = window.setTimeout(() => void ask(), rest);
  }, [folder, asking]);
  const refresh = useCallback(() => {
    setState((before) => ({ ...before, isCurrent: false }));
    return ask();
  }, [ask]);
  useEffect(() => {
    void ask();
    document.addEventListener('visibilitychange', () => void (document.hidden || refresh()));
  }, [ask, refresh]);
  return { state, refresh };
}
