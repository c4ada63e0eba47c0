import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { LotChoices } from '../../terms/choices.js';
import type { LotTerms } from '../../terms/schema.js';
import { useLoaded, useTask } from '../shared/hooks.js';
import { discardEdits, useEdits } from '../shared/use-edits.js';
import { ConditionsFold } from './conditions-fold.js';
import { DeliveryFields } from './delivery-fields.js';
import { DotsFold } from './dots-fold.js';
import { InstrumentsFold } from './instruments-fold.js';
import { PlanFields } from './plan-fields.js';
import { newTerms, PrecedentNote, type SuitesToAdd } from './precedent.js';
import { ReportFold } from './report-fold.js';
import { SampleFold } from './sample-fold.js';
import type { SectionProps } from './section.js';
import { SuitesFold } from './suites-fold.js';
import { usePreview } from './use-preview.js';

interface LotFormProps {
  /** Names what was typed, which is kept over a reload. Each use of the form has its own. */
  draft: string;
  /** For a new lot: what is known already, as from its files. It comes before what the last lot had. */
  preset?: Partial<LotTerms>;
  suitesToAdd?: SuitesToAdd;
  /** For a control outside the form. It is called whenever the suites or the subsamples change. */
  onSuites?: (form: SectionProps) => void;
  /** The lot that is being changed. */
  saved?: { folder: string; terms: LotTerms };
  /** The words on the button that submits. */
  action: string;
  /**
   * For a new lot, POST the terms to /api/lots, or give them to `startLotFrom` on the server. If it rejects, the form
   * shows why and keeps what was typed. `changed` names the terms that the user touched.
   */
  onSubmit: (terms: LotTerms, changed: string[]) => Promise<unknown>;
  /** More buttons or links, beside the one that submits. */
  children?: ComponentChildren;
}

function Fields({
  draft,
  preset,
  suitesToAdd,
  onSuites,
  saved,
  action,
  onSubmit,
  children,
  choices,
}: LotFormProps & { choices: LotChoices }): VNode {
  const { edits, edit } = useEdits<LotTerms>(draft);
  const terms = saved ? { ...saved.terms, ...edits } : newTerms(choices, preset ?? {}, edits, suitesToAdd);
  const preview = usePreview(terms, saved?.folder);
  const { run, isBusy, error } = useTask();
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    if (!saved) form.current!.querySelector<HTMLElement>(':invalid, button.primary')!.focus({ preventScroll: true });
  }, []);
  const section = { terms, edit, choices, preview, isNew: !saved };
  useLayoutEffect(() => onSuites?.(section), [JSON.stringify([terms.suites, terms.subsamples])]);
  const isDraft = choices.panels.some((one) => one.profile === terms.profile && one.isDraft);
  return (
    <form
      ref={form}
      class="lot-form"
      autocomplete="off"
      aria-busy={isBusy}
      onInvalidCapture={({ target }) => (target as Element).closest('details')?.setAttribute('open', '')}
      onSubmit={(event) => {
        event.preventDefault();
        run(() => onSubmit(terms, Object.keys(edits)).then(() => discardEdits(draft)));
      }}
    >
      <div class="stack essentials">
        <DeliveryFields {...section} />
        {isDraft && (
          <Note status="incomplete">
            {t('This panel is a draft. No lot can be accepted until it is reviewed.')}{' '}
            <a href="/panels">{t('Panels')}</a>
          </Note>
        )}
        <Note status="fail">{preview.fault}</Note>
        {!saved && <PrecedentNote {...section} suitesToAdd={suitesToAdd} />}
        <PlanFields {...section} />
      </div>
      {terms.sampling && <SampleFold {...section} />}
      <SuitesFold {...section} />
      <DotsFold {...section} />
      <InstrumentsFold {...section} />
      <ConditionsFold {...section} />
      <ReportFold {...section} />
      <div class="buttons submit">
        <button class="primary">{action}</button>
        {children}
        <Note status="fail">{error}</Note>
      </div>
    </form>
  );
}

/** A lot's terms, to start it or to change it. It draws its own card and brings its own styles. */
export function LotForm(props: LotFormProps): VNode {
  const { value: choices, error } = useLoaded<LotChoices>('/api/terms/choices');
  return (
    <div>
      <link rel="stylesheet" href="/assets/lot-form.css" />
      <Note status="fail">{error}</Note>
      {choices ? <Fields {...props} choices={choices} /> : !error && <p class="quiet">{t('Loading…')}</p>}
    </div>
  );
}
