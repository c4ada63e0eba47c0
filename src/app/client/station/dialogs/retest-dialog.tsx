import type { VNode } from 'preact';
import { plural, t } from '../../../../language/translate.js';
import type { UnitDetailView } from '../../../station/views/unit-detail.js';
import { act, actOnStep } from '../link.js';
import { Results } from '../results.js';
import { ActionDialog } from './action-dialog.js';
import { ReasonField } from './reason-field.js';
import { ContinueButton, CorrectButton, UnitSummary } from './unit-parts.js';

function usualReasons(): string[] {
  return [
    t('Cable reseated'),
    t('Probe was misplaced'),
    t('Instrument fault'),
    t('Typing mistake'),
    t('Panel was reworked'),
  ];
}

function StepChoice({ needed, all }: UnitDetailView['retestSteps']): VNode {
  return (
    <fieldset>
      <legend>{t('Steps to take again')}</legend>
      <label class="tick">
        <input type="radio" name="steps" value="needed" defaultChecked />
        {t('Only for the checks that did not pass ({count})', { count: needed })}
      </label>
      <label class="tick">
        <input type="radio" name="steps" value="all" />
        {plural(all, 'The one step', 'All {count} steps')}
      </label>
    </fieldset>
  );
}

/** After a scan of a known serial, it also offers what else the operator may have meant. */
export function RetestDialog({ unit, isRescan }: { unit: UnitDetailView; isRescan: boolean }): VNode {
  const { serial, findings, retestSteps } = unit;
  return (
    <ActionDialog
      title={isRescan ? t('{serial} is already in this lot', { serial }) : t('Retest {serial}', { serial })}
      action={t('Retest')}
      send={({ reason = '', steps }) =>
        act({ do: 'retest', serial, reason, steps: steps === 'all' ? steps : 'needed' })
      }
    >
      <UnitSummary {...unit} />
      {findings.length > 0 && (
        <div class="record short scroll" tabindex={0} role="group" aria-label={t('Results')}>
          <Results results={findings} />
        </div>
      )}
      {isRescan && (
        <div class="buttons">
          <ContinueButton {...unit} />
          {!unit.cannotCorrect && <CorrectButton serial={serial} />}
        </div>
      )}
      <ReasonField
        label={t('Reason for the retest')}
        hint={t('The earlier readings are kept, and the report shows both.')}
        usual={usualReasons()}
        isFirst
      />
      {retestSteps.needed !== retestSteps.all && <StepChoice {...retestSteps} />}
    </ActionDialog>
  );
}

export function RetakeDialog({ step }: { step: string }): VNode {
  return (
    <ActionDialog
      title={t('Take again: {step}', { step })}
      action={t('Take again')}
      send={({ reason = '' }) => actOnStep({ do: 'retake', reason })}
    >
      <ReasonField
        label={t('Reason')}
        hint={t('The earlier readings are kept, and the report shows both.')}
        usual={usualReasons()}
        isFirst
      />
    </ActionDialog>
  );
}
