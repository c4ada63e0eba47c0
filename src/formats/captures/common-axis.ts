import type { ByteSource } from '../../base/byte-source.js';
import { coded, type Reason } from '../../base/reason.js';
import { excerpt, notAgainstTime } from './refusal.js';
import { perSecond } from './units.js';

/** A channel whose settings give it a horizontal axis of its own. */
export interface WithAxis {
  name: string;
  horizontalUnit: string;
  /** The settings that two channels on one axis have in common, such as length and interval. */
  axis: readonly (number | undefined)[];
}

/** The channels that share the time axis of the first that has one. A spectrum or a stored reference is left out. */
export function onCommonAxis<T extends WithAxis>(source: ByteSource, channels: T[], notes: Reason[]): [T, ...T[]] {
  const isTimed = ({ horizontalUnit }: T): boolean => perSecond(horizontalUnit) === 1;
  const first = channels.find(isTimed);
  if (!first) throw notAgainstTime(source, channels[0]?.horizontalUnit ?? '');
  const others = channels.filter((channel) => {
    if (channel === first) return false;
    if (isTimed(channel) && channel.axis.join() === first.axis.join()) return true;
    const params = { channel: excerpt(channel.name), other: excerpt(first.name) };
    const message = `${params.channel} is not on the time axis of ${params.other} and is left out.`;
    notes.push(coded('capture-channel-off-axis', params, message));
    return false;
  });
  return [first, ...others];
}
