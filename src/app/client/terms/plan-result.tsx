import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import type { Severity } from '../../../sampling/terms.js';
import type { PlanView } from '../../terms/preview.js';
import type { LotTerms } from '../../terms/schema.js';
import { TextField } from '../shared/inputs.js';
import type { SectionProps } from './section.js';

export function severityNames(): Record<Severity, string> {
  return { normal: t('Normal'), tightened: t('Tightened'), reduced: t('Reduced') };
}

function missingText({ size, sampling, profile, supplier }: LotTerms): string | undefined {
  if (size === undefined || size < 1 || !Number.isInteger(size))
    return t('Enter the number of panels delivered to see the sample size.');
  if (sampling?.severity === 'auto' && !(profile && supplier?.trim()))
    return t('Choose the panel and enter the supplier to see the sample size.');
  const own = sampling?.plan?.major;
  return own && !(own.ac! < own.n!) ? t('Enter a sample size, and an Ac that is below it.') : undefined;
}

function Plan({ plan, name }: { plan: PlanView; name?: string }): VNode {
  const { sampleSize, accept, reject, codeLetter, severity, why } = plan;
  return (
    <p>
      {name && <span>{name}</span>}
      <b>{plural(sampleSize, 'Inspect {count} unit', 'Inspect {count} units')}</b>
      <b
        title={t('Accept with up to {accept} failed units. Reject with {reject}.', { accept, reject })}
      >{`Ac ${accept} · Re ${reject}`}</b>
      {severity && <span>{`${severityNames()[severity]} · ${t('code {letter}', { letter: codeLetter! })}`}</span>}
      {why && <small>{why}</small>}
    </p>
  );
}

function Approval({ terms, edit, kind }: SectionProps & { kind: NonNullable<PlanView['awaits']> }): VNode {
  const approval = terms[kind];
  return (
    <div class="fields">
      <TextField
        label={kind === 'resumed' ? t('Inspection resumed by') : t('Reduced inspection approved by')}
        value={approval?.by}
        onValue={(by) => edit({ [kind]: { ...approval, by } })}
      />
      <TextField
        label={t('Reason')}
        maxLength={500}
        value={approval?.reason}
        onValue={(reason) => edit({ [kind]: { ...approval, reason } })}
      />
    </div>
  );
}

/** The sample size, Ac and Re that the plan comes to, and any approval that the switching rules need. */
export function PlanResult(props: SectionProps): VNode {
  const { terms, preview } = props;
  const missing = missingText(terms);
  const plans = missing ? [] : preview.plans;
  const names = plans.length > 1 ? { major: t('Major'), minor: t('Minor') } : undefined;
  const approvals = (['reducedApproved', 'resumed'] as const).filter(
    (kind) => terms.sampling?.severity === 'auto' && (terms[kind] ?? plans.some(({ awaits }) => awaits === kind)),
  );
  return (
    <>
      <div class={`plan-result ${plans.some(({ discontinued }) => discontinued) ? 'fail' : 'info'}`} role="status">
        {missing && <small>{missing}</small>}
        {plans.map((plan) => (
          <Plan plan={plan} name={names?.[plan.class]} />
        ))}
      </div>
      {approvals.map((kind) => (
        <Approval key={kind} {...props} kind={kind} />
      ))}
    </>
  );
}
