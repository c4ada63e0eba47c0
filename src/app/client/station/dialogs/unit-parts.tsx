import type { VNode } from 'preact';
import { plural, t } from '../../../../language/translate.js';
import { Badge } from '../../../components/status.js';
import type { UnitDetailView } from '../../../station/views/unit-detail.js';
import { ask, useClose } from '../ask.js';
import { KeyButton } from '../key-button.js';
import { act } from '../link.js';

export function UnitSummary({ verdict, summary }: UnitDetailView): VNode {
  return (
    <p>
      <Badge status={verdict} /> {summary}
    </p>
  );
}

export function ContinueButton({ serial, openSteps }: UnitDetailView): VNode | null {
  const close = useClose();
  const run = (): void => {
    close();
    void act({ do: 'continue', serial });
  };
  const label = plural(openSteps, 'Take the missing step', 'Take the {count} missing steps');
  return openSteps > 0 ? <KeyButton hotkey="C" label={label} run={run} /> : null;
}

export function CorrectButton({ serial }: { serial: string }): VNode {
  return <KeyButton hotkey="N" label={t('Correct the serial')} run={() => ask({ about: 'correct', serial })} />;
}

export function VoidButton({ serial, voidWarning: warning }: Pick<UnitDetailView, 'serial' | 'voidWarning'>): VNode {
  return <KeyButton hotkey="V" label={t('Void')} run={() => ask({ about: 'void', serial, warning })} />;
}
