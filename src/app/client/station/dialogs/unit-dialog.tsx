import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import type { UnitDetailView } from '../../../station/views/unit-detail.js';
import { ask } from '../ask.js';
import { KeyButton } from '../key-button.js';
import { Results } from '../results.js';
import { CloseButton, Modal } from './modal.js';
import { ContinueButton, CorrectButton, UnitSummary, VoidButton } from './unit-parts.js';

function UnitRecord({ findings, sections, readings, files, corrections }: UnitDetailView): VNode {
  return (
    <div class="record stack scroll" tabindex={0} role="group" aria-label={t('Results')}>
      {corrections.map((text) => (
        <p class="note info">{text}</p>
      ))}
      <Results results={findings} />
      <details open={findings.length === 0}>
        <summary>{t('Every check')}</summary>
        {sections.map(({ title, results }) => (
          <>
            <h3 class="caption">{title}</h3>
            <Results results={results} />
          </>
        ))}
      </details>
      <details>
        <summary>{t('Readings and files')}</summary>
        <table>
          <tbody>
            {readings.map(({ title, value }) => (
              <tr>
                <td>{title}</td>
                <td class="numeric">{value}</td>
              </tr>
            ))}
            {files.map((name) => (
              <tr>
                <td colspan={2}>{name}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </div>
  );
}

/** An earlier unit, and what can be done with it. `onBench` is the serial of another that is being measured. */
export function UnitDialog({ unit, onBench }: { unit: UnitDetailView; onBench?: string }): VNode {
  return (
    <Modal title={<span class="serial">{unit.serial}</span>}>
      <UnitSummary {...unit} />
      <UnitRecord {...unit} />
      {onBench && <p class="quiet">{t('To measure this unit again, first end {serial}.', { serial: onBench })}</p>}
      {unit.cannotCorrect && <p class="quiet">{unit.cannotCorrect}</p>}
      <div class="buttons">
        <CloseButton label={t('Close')} isDefault />
        {!onBench && <ContinueButton {...unit} />}
        {!onBench && <KeyButton hotkey="R" label={t('Retest')} run={() => ask({ about: 'retest', unit })} />}
        {!unit.cannotCorrect && <CorrectButton serial={unit.serial} />}
        <VoidButton {...unit} />
      </div>
    </Modal>
  );
}
