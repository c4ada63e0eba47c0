import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Sign } from '../../components/status.js';
import { lotPage } from '../terms/addresses.js';
import { beep } from './beep.js';
import type { Notice } from './link.js';

/** The line that says what the last action did. It sounds once for each message. */
export function MessageLine({ message, refusal }: { message?: Notice; refusal?: string }): VNode {
  const { tone, text, isSaved, aboutLot }: Partial<Notice> = refusal
    ? { tone: 'fail', text: refusal }
    : (message ?? {});
  useLayoutEffect(() => {
    if (tone && (tone !== 'info' || isSaved)) beep(tone === 'pass' || tone === 'info');
    // The next value or scan then replaces the one that was refused.
    if (refusal && document.activeElement instanceof HTMLInputElement) document.activeElement.select();
  }, [tone, text]);
  return (
    <div id="message" role="status">
      {tone && (
        <p class={`note signed ${tone}`}>
          <Sign status={tone} />
          <span>
            {text} {aboutLot && <a href={lotPage(aboutLot)}>{t("Check on the lot's page")}</a>}
          </span>
        </p>
      )}
    </div>
  );
}
