import { ask } from './ask.js';
import { draftNameOf, draftOf, NOTE } from './drafts.js';
import { actOnStep, page } from './link.js';

/** Does something that leaves the step. If values are typed there and not saved, it asks about them first. */
export function leaveStep(goOn: () => unknown): void {
  const unit = page.view?.lot?.unit;
  const draft = unit ? draftOf(draftNameOf(unit)) : {};
  const typed = unit?.step.fields.flatMap(({ id, title }) => (draft[id] ? { id, title, text: draft[id] } : [])) ?? [];
  if (typed.length > 0) ask({ about: 'unsaved', typed, note: draft[NOTE], goOn });
  else goOn();
}

/** Saving may itself end the step or the unit. The next step is then not the one to skip. */
export function leaveStepBy(action: { do: 'skip' | 'end' | 'relit' } | { do: 'go'; to: string }): void {
  const stepNow = (): string | undefined => page.view?.lot?.unit?.step.id;
  const from = stepNow();
  leaveStep(() => (action.do === 'skip' ? stepNow() === from : stepNow()) && actOnStep(action));
}
