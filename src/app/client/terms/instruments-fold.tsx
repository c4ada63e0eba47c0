import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { InstrumentList, isOverdue, type ListedInstrument } from '../shared/instrument-list.js';
import { Fold, type SectionProps } from './section.js';

export function InstrumentsFold({ terms: { instruments = [], tested }, edit, choices }: SectionProps): VNode {
  const day = tested || choices.today;
  const nameOf = (one: ListedInstrument): string =>
    isOverdue(one, day) ? t('{name} (calibration overdue)', { name: one.name }) : one.name;
  const unlisted = choices.bench.filter(
    (one) =>
      !instruments.some(({ name, use, serial }) => name === one.name && use === one.use && serial === one.serial),
  );
  const add = (one: ListedInstrument): void => edit({ instruments: [...instruments, one] });
  return (
    <Fold title={t('Instruments')} summary={instruments.map(nameOf)} empty={t('Not recorded')}>
      <InstrumentList instruments={instruments} day={day} onChange={(changed) => edit({ instruments: changed })} />
      <div class="buttons">
        {unlisted.map((one) => (
          <button type="button" class="small" onClick={() => add(one)}>
            {`+ ${nameOf(one)} · ${one.use}`}
          </button>
        ))}
        <button type="button" class="small" onClick={() => add({ name: '' })}>
          {t('Add an instrument')}
        </button>
        <a href="/bench">{t('Set up the bench')}</a>
      </div>
      <small>{t("The station adds the bench's instruments by itself.")}</small>
    </Fold>
  );
}
