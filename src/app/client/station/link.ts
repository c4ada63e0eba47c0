import type { Action, StepAction } from '../../station/actions.js';
import type { ActionResponse } from '../../station/app.js';
import type { StationView } from '../../station/views/station.js';

type Unplaced<Each> = Each extends unknown ? Omit<Each, 'serial' | 'step'> : never;

/** What the page knows. The station holds everything that matters. */
export const page: { view?: StationView; refusal?: string; isPending: boolean; isCutOff: boolean } = {
  isPending: false,
  isCutOff: false,
};
export const changes = new EventTarget();

const CUT_OFF = 'The station did not answer, so that may not have been saved. Check the screen once it is back.';
let latest = -Infinity;

function announce(type = 'change'): void {
  changes.dispatchEvent(new Event(type));
}

function accept(view: StationView, moment: number): void {
  if (moment < latest) return;
  page.view = view;
  latest = moment;
}

export function refuse(refusal: string): void {
  page.refusal = refusal;
  announce();
}

export function follow(): void {
  const events = new EventSource('/station/events');
  events.onopen = () => {
    // A station that has been started again starts its clock at zero.
    latest = -Infinity;
    if (page.isCutOff) page.refusal = undefined;
    page.isCutOff = false;
  };
  events.onerror = () => {
    page.isCutOff = true;
    announce();
  };
  events.onmessage = ({ data, lastEventId }: MessageEvent<string>) => {
    accept(JSON.parse(data) as StationView, Number(lastEventId));
    announce();
  };
}

export async function ask(address: string, request: RequestInit): Promise<Partial<ActionResponse>> {
  Object.assign(page, { isPending: true, refusal: undefined });
  announce();
  let answer: Partial<ActionResponse>;
  try {
    const response = await fetch(address, request);
    answer = response.ok ? ((await response.json()) as ActionResponse) : { refusal: await response.text() };
  } catch {
    answer = { refusal: CUT_OFF };
  }
  if (answer.view) accept(answer.view, answer.moment!);
  Object.assign(page, { isPending: false, refusal: answer.refusal });
  announce();
  announce('answer');
  return answer;
}

export function act(action: Action): Promise<Partial<ActionResponse>> {
  return ask('/station/act', { method: 'POST', body: JSON.stringify(action) });
}

export function place(): { serial: string; step: string } {
  const { serial, step } = page.view!.lot!.unit!;
  return { serial, step: step.id };
}

export function actOnStep(action: Unplaced<StepAction>): Promise<Partial<ActionResponse>> {
  return act({ ...action, ...place() });
}
