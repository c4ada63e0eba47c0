import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { t } from '../../../../language/translate.js';
import { Note } from '../../../components/status.js';
import { useLoaded } from '../../shared/hooks.js';
import type { Review } from '../use-review.js';

/** A datasheet that is text, with one line marked. */
export function TextSheet({ review: { api, place } }: { review: Review }): VNode {
  const { value: lines = [], error } = useLoaded<string[]>(`${api}/datasheet`);
  const mark = useRef<HTMLElement>(null);
  useEffect(() => mark.current?.scrollIntoView({ block: 'center' }), [place, lines.length]);
  const line = place?.line ?? 0;
  return (
    <div class="sheet scroll" tabIndex={0} role="group" aria-label={t('Datasheet')}>
      <Note status="fail">{error}</Note>
      <pre>
        {line > 0 &&
          lines
            .slice(0, line - 1)
            .map((text) => `${text}\n`)
            .join('')}
        {line > 0 && (
          <mark ref={mark} class={place?.isMarked ? '' : 'unmarked'}>
            {lines[line - 1]}
          </mark>
        )}
        {lines
          .slice(line)
          .map((text) => `\n${text}`)
          .join('')}
      </pre>
    </div>
  );
}
