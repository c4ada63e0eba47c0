import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { LotView } from '../../station/views/lot.js';
import type { UnitView } from '../../station/views/unit.js';
import { ask } from './ask.js';
import { KeyButton } from './key-button.js';
import { leaveStep, leaveStepBy } from './leave-step.js';
import { act, actOnStep } from './link.js';
import { isReady } from './lot/rack.js';

function skipLabel({ step, retestReason }: UnitView): string {
  if (step.kind === 'warmup') return t('Go on cold');
  return retestReason || step.retakeReason ? t('Keep the earlier') : t('Skip');
}

function StepKeys(unit: UnitView): VNode {
  const { steps, step, whichStep } = unit;
  const move = (by: number): void => {
    const to = steps[steps.findIndex(({ id }) => id === step.id) + by];
    if (to) leaveStepBy({ do: 'go', to: to.id });
  };
  return (
    <>
      <KeyButton hotkey="ArrowUp" label={t('Previous step')} run={() => move(-1)} />
      <KeyButton hotkey="ArrowDown" label={t('Next step')} run={() => move(1)} />
      {step.pictures > 1 && (
        <KeyButton
          hotkey="P"
          label={step.kind === 'light' ? t('Marker') : t('Next pattern')}
          run={() => actOnStep({ do: 'pattern' })}
        />
      )}
      {step.canRetake && (
        <KeyButton hotkey="R" label={t('Take again')} run={() => ask({ about: 'retake', step: step.title })} />
      )}
      {!step.isDone && <KeyButton hotkey="S" label={skipLabel(unit)} run={() => leaveStepBy({ do: 'skip' })} />}
      {(step.isTaking || step.wiring || step.retakeReason || whichStep) && (
        <KeyButton hotkey="Escape" label={t('Cancel')} run={() => actOnStep({ do: 'cancel' })} />
      )}
      <KeyButton hotkey="U" label={t('End this unit')} run={() => leaveStepBy({ do: 'end' })} />
    </>
  );
}

function LotKeys({ unit, optional, rack, finished, isFinishing }: LotView): VNode {
  const warm = { warm: rack?.filter(isReady).length ?? 0, count: rack?.length ?? 0 };
  return (
    <>
      {unit && <StepKeys {...unit} />}
      {!unit && !finished && !isFinishing && (
        <KeyButton hotkey="L" label={t('Seal the lot')} run={() => ask({ about: 'seal' })} />
      )}
      {optional.length > 0 && (
        <KeyButton hotkey="A" label={t('Add checks')} run={() => leaveStep(() => ask({ about: 'checks' }))} />
      )}
      {unit && rack && (
        <KeyButton
          hotkey="K"
          label={warm.count > 0 ? t('Rack: {warm} of {count} warm', warm) : t('Rack')}
          run={() => ask({ about: 'rack' })}
        />
      )}
    </>
  );
}

/** Every key that works now, as a button. */
export function KeyBar({ lot, canOpenWindow }: { lot?: LotView; canOpenWindow: boolean }): VNode | null {
  if (!lot && !canOpenWindow) return null;
  return (
    <footer id="keys">
      {lot && <LotKeys {...lot} />}
      {canOpenWindow && <KeyButton hotkey="W" label={t('Pattern window')} run={() => act({ do: 'window' })} />}
      {lot && (
        <KeyButton
          hotkey="Q"
          label={lot.finished ? t('Next lot') : t('Leave the lot')}
          run={() => leaveStep(() => act({ do: 'leave' }))}
        />
      )}
    </footer>
  );
}
