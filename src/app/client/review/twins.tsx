import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { ListedPanel } from '../../panels/panel-list.js';
import { useLoaded } from '../shared/hooks.js';

/** Links to the other panels of the same model, such as those from another revision of its datasheet. */
export function Twins({ api }: { api: string }): VNode | null {
  const { value: twins = [] } = useLoaded<ListedPanel[]>(`${api}/twins`);
  if (twins.length === 0) return null;
  return (
    <p class="note info twins">
      {t('This model is here already. Its lots keep to that panel:')}
      {twins.map(({ name, address, datasheet }) => (
        <a href={address}>{datasheet ? `${name} (${datasheet})` : name}</a>
      ))}
    </p>
  );
}
