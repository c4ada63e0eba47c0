import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Sign } from '../../components/status.js';
import type { UnitView } from '../../station/views/unit.js';

/** A status, or how far a step that has none has got. */
export function ToneSign({ tone }: { tone: UnitView['steps'][number]['tone'] }): VNode {
  if (tone !== 'open' && tone !== 'taken' && tone !== 'skipped') return <Sign status={tone} />;
  const [symbol, name] = { open: ['', t('not taken yet')], taken: ['✓', t('taken')], skipped: ['–', t('skipped')] }[
    tone
  ];
  return (
    <span class={`sign ${tone}`} role="img" aria-label={name}>
      {symbol}
    </span>
  );
}
