import { useState } from 'preact/hooks';
import type { UnitDetailView } from '../../station/views/unit-detail.js';
import { request } from '../shared/requests.js';
import type { Question } from './dialogs/question.js';
import { awaitAnswer, change, page, type Answer } from './link.js';

export function ask(question: Question): void {
  change({ question, refusal: undefined });
}

export async function askAboutUnit(about: 'unit' | 'rescan', serial: string): Promise<void> {
  const open = async (): Promise<Answer> => {
    ask({ about, unit: await request<UnitDetailView>(`/station/unit?${new URLSearchParams({ serial })}`) });
    return {};
  };
  await awaitAnswer(open());
}

/** Closes the dialog that calls it. The browser reports a closed dialog late, when another may be open. */
export function useClose(): () => void {
  const [own] = useState(page.question);
  return () => {
    if (page.question === own) change({ question: undefined, refusal: undefined });
  };
}
