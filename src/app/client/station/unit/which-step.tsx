import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { t } from '../../../../language/translate.js';
import type { UnitView } from '../../../station/views/unit.js';
import { focusPrimary } from '../focus.js';
import { actOnStep } from '../link.js';

/** Asks which step a dropped capture is for. */
export function WhichStep({ files, steps }: NonNullable<UnitView['whichStep']>): VNode {
  useLayoutEffect(focusPrimary, []);
  return (
    <div id="entry" class="stack">
      <p class="note info">{t('Which step is {files} for?', { files: files.join(', ') })}</p>
      {steps.map(({ id, title }) => (
        <button data-primary onClick={() => void actOnStep({ do: 'file', to: id })}>
          {title}
        </button>
      ))}
    </div>
  );
}
