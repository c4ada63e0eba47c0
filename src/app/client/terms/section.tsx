import type { ComponentChildren, VNode } from 'preact';
import type { LotChoices } from '../../terms/choices.js';
import type { TermsPreview } from '../../terms/preview.js';
import type { LotTerms } from '../../terms/schema.js';

/** What each part of the lot's form is given. */
export interface SectionProps {
  terms: LotTerms;
  edit: (changes: Partial<LotTerms>) => void;
  choices: LotChoices;
  preview: TermsPreview;
  isNew: boolean;
}

interface FoldProps {
  title: string;
  /** What it holds, so that nothing is hidden by being folded. */
  summary: (string | false | undefined)[];
  /** The summary when it holds nothing. */
  empty: string;
  children: ComponentChildren;
}

export function Fold({ title, summary, empty, children }: FoldProps): VNode {
  const text = summary.filter(Boolean).join(' · ');
  return (
    <details class="fold">
      <summary>
        <b>{title}</b>
        <span class={text ? '' : 'quiet'}>{text || empty}</span>
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}
