import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import { LOG_EXTENSION } from '../../../lot/logs/log-name.js';
import { FILE_KINDS, WAVEFORM_KINDS, type FileKind } from '../../../test-plan/schema/quantity.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { idOf, type Inventory, type Item, type Role } from './inventory.js';

export function kindTitle(kind: FileKind): string {
  return {
    sequence: t('Power sequence'),
    inrush: t('Inrush current'),
    ripple: t('Supply ripple'),
    pwm: t('PWM dimming'),
    response: t('Response time'),
    video: t('Video timing'),
    edid: 'EDID',
    optical: t('Colorimeter file'),
  }[kind];
}

export function roleTitle(role: Role, { quantities }: TestPlan): string {
  if (role === 'sheet') return t('Sheet of readings');
  if (role === 'kept') return t('Kept, not judged');
  const kind = FILE_KINDS.find((one) => one === role);
  if (kind) return kindTitle(kind);
  const { title, pattern } = quantities.get(role.slice('log:'.length))!;
  const quantity = titleText(title);
  return pattern === undefined
    ? t('Meter log: {quantity}', { quantity })
    : t('Meter log: {quantity} (pattern: {pattern})', { quantity, pattern: titleText(pattern) });
}

/** What a file can be filed as. One that could not be read may be anything, and the run then says what is wrong with it. */
export function rolesFor(item: Item, { lot: { plan } }: Inventory): Role[] {
  const { content, files, role, setAside, isReplaced } = item;
  if (setAside !== undefined || isReplaced || role === 'sheet') return [];
  const logged = [...plan.quantities.values()].filter(
    ({ id, instrument }) => instrument?.kind === 'meter' || role === `log:${id}`,
  );
  const logs = files.length === 1 && LOG_EXTENSION.test(idOf(item)) ? logged.map(({ id }) => `log:${id}` as const) : [];
  switch (content.type) {
    case 'capture':
      return [...WAVEFORM_KINDS, ...(content.isPlain ? logs : [])];
    case 'log':
      return [...logs, 'sheet'];
    case 'unknown':
      return ['sheet', ...FILE_KINDS, ...logs];
    case 'attachment':
      return ['kept'];
    case 'note':
      // One that waits in a unit's folder reports a finding, which keeping it does not settle.
      return item.unit && !role ? [] : ['kept'];
    case 'terms':
      return [];
    default:
      return [content.type];
  }
}
