import { useLayoutEffect, useReducer } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import type { Action, StepAction } from '../../station/actions.js';
import type { ActionResponse } from '../../station/app.js';
import type { OperatorMessage } from '../../station/operator-message.js';
import type { StationView } from '../../station/views/station.js';
import { post } from '../shared/requests.js';
import type { Question } from './dialogs/question.js';

type Unplaced<Each> = Each extends unknown ? Omit<Each, 'serial' | 'step'> : never;
export type Answer = Partial<ActionResponse>;
/** `aboutLot` is the folder of a lot whose page says more. */
export type Notice = OperatorMessage & { aboutLot?: string };

interface PageState {
  view?: StationView;
  refusal?: string;
  /** What the page itself has to tell, until the next action. */
  notice?: Notice;
  /** What the open dialog asks. */
  question?: Question;
  isPending: boolean;
  /** Why no views arrive. */
  cutOff?: string;
}

/** What the page knows. The station holds everything that matters. Key handlers read it between two renders. */
export const page: PageState = { isPending: false };
export const changes = new EventTarget();

const EVENTS = '/station/events';
const RETRY_MS = 2000;
let latest = -Infinity;

export function change(changed: Partial<PageState>): void {
  Object.assign(page, changed);
  changes.dispatchEvent(new Event('change'));
}

/** Draws the component again whenever `page` changes. */
export function usePage(): PageState {
  const [, redraw] = useReducer<number, Event>((count) => count + 1, 0);
  useLayoutEffect(() => {
    changes.addEventListener('change', redraw);
    return () => changes.removeEventListener('change', redraw);
  }, []);
  return page;
}

function accept(view: StationView, moment: number): void {
  if (moment < latest) return;
  latest = moment;
  change({ view });
}

export function refuse(refusal: string): void {
  change({ refusal });
}

/** A browser gives up on a stream that answers with an error, and does not tell its text. */
async function explainAndRetry(): Promise<void> {
  const response = await fetch(EVENTS).catch(() => undefined);
  if (response?.ok) await response.body?.cancel();
  else if (response) change({ cutOff: await response.text() });
  setTimeout(follow, RETRY_MS);
}

export function follow(): void {
  const events = new EventSource(EVENTS);
  events.onopen = () => {
    // A station that has been started again starts its clock at zero.
    latest = -Infinity;
    if (page.cutOff) change({ cutOff: undefined, refusal: undefined });
  };
  events.onerror = () => {
    if (events.readyState === EventSource.CLOSED) return void explainAndRetry();
    change({
      cutOff: t(
        'The station is not running. Everything shown as saved is on the disk. Start it again, and this page carries on.',
      ),
    });
  };
  events.onmessage = ({ data, lastEventId }: MessageEvent<string>) =>
    accept(JSON.parse(data) as StationView, Number(lastEventId));
}

/** Waits for an answer. Meanwhile the page is busy, and keeps the keys that are typed. */
export async function awaitAnswer(work: Promise<Answer>): Promise<Answer> {
  change({ isPending: true, refusal: undefined, notice: undefined });
  const answer = await work.catch((error: Error): Answer => ({ refusal: error.message }));
  if (answer.view) accept(answer.view, answer.moment!);
  change({ isPending: false, refusal: answer.refusal });
  changes.dispatchEvent(new Event('answer'));
  return answer;
}

export function act(action: Action): Promise<Answer> {
  return awaitAnswer(post('/station/act', action));
}

export function place(): { serial: string; step: string } {
  const { serial, step } = page.view!.lot!.unit!;
  return { serial, step: step.id };
}

export function actOnStep(action: Unplaced<StepAction>): Promise<Answer> {
  return act({ ...action, ...place() });
}
