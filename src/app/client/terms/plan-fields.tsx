import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { PlanTerms } from '../../terms/schema.js';
import { ChoiceField, NumberField } from '../shared/inputs.js';
import { PlanResult, severityNames } from './plan-result.js';
import type { SectionProps } from './section.js';

const OWN = 'own';

interface PartProps {
  sampling: PlanTerms;
  change: (changes: PlanTerms) => void;
  choices: SectionProps['choices'];
}

function StandardPlan({ sampling: { aql, level = 'II', severity = 'normal' }, change, choices }: PartProps): VNode {
  return (
    <>
      <ChoiceField
        name="minor"
        label={t('Minor defects')}
        options={[['', t('Same plan')], ...choices.aqls.map((one) => [String(one), `AQL ${one}`] as const)]}
        value={aql?.minor?.toString()}
        onValue={(minor) => change({ aql: { major: aql!.major, minor: minor ? Number(minor) : undefined } })}
      />
      <ChoiceField
        name="level"
        label={t('Inspection level')}
        options={choices.levels.map((one) => [one, one])}
        value={level}
        onValue={(chosen) => change({ level: chosen as PlanTerms['level'] })}
      />
      <ChoiceField
        name="severity"
        label={t('Severity')}
        options={[...Object.entries(severityNames()), ['auto', t('Auto, by earlier lots')]]}
        value={severity}
        onValue={(chosen) => change({ severity: chosen as PlanTerms['severity'] })}
      />
    </>
  );
}

function OwnPlan({ sampling, change }: PartProps): VNode {
  const plan = sampling.plan!;
  const pair = (defects: 'major' | 'minor', sizeLabel: string, acLabel: string): VNode => {
    const set = (changes: typeof plan.major): void =>
      change({ plan: { ...plan, [defects]: { ...plan[defects], ...changes } } });
    return (
      <div class="pair">
        <NumberField label={sizeLabel} min={1} max={100_000} value={plan[defects]?.n} onValue={(n) => set({ n })} />
        <NumberField label={acLabel} max={1000} value={plan[defects]?.ac} onValue={(ac) => set({ ac })} />
      </div>
    );
  };
  return (
    <>
      {pair('major', t('Sample size'), 'Ac')}
      {pair('minor', t('Minor: size'), t('Minor: Ac'))}
    </>
  );
}

export function PlanFields(props: SectionProps): VNode {
  const { terms, edit, choices } = props;
  const { sampling } = terms;
  const choose = (major: string): void => {
    const { level = 'II', severity = 'normal', aql } = sampling ?? {};
    if (major === OWN) edit({ sampling: { plan: { major: {} } } });
    else edit({ sampling: major ? { level, severity, aql: { ...aql, major: Number(major) } } : undefined });
  };
  const Part = sampling?.plan ? OwnPlan : StandardPlan;
  return (
    <div class="stack plan">
      <div class="fields">
        <ChoiceField
          name="major"
          label={t('Sampling plan for major defects')}
          options={[
            ['', t('No sampling plan')],
            ...choices.aqls.map((one) => [String(one), `AQL ${one}`] as const),
            [OWN, t("The lab's own plan")],
          ]}
          value={sampling?.plan ? OWN : sampling?.aql?.major.toString()}
          onValue={choose}
        />
        {sampling ? (
          <Part
            sampling={sampling}
            choices={choices}
            change={(changes) => edit({ sampling: { ...sampling, ...changes } })}
          />
        ) : (
          <p class="quiet beside">{t('Every unit that is measured counts. One that fails rejects the lot.')}</p>
        )}
      </div>
      {sampling && <PlanResult {...props} />}
    </div>
  );
}
