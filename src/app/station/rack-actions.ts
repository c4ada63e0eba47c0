import { Refusal } from '../../base/refusal.js';
import { t } from '../../language/translate.js';
import { checkSerial } from './change-serials.js';
import type { LotWriter } from './lot/lot-writer.js';
import { say, type OperatorMessage } from './operator-message.js';
import { timesWarmUp } from './steps.js';

function refuseIfOnBench(writer: LotWriter, serial: string): void {
  if (writer.isOnBench(serial)) throw new Refusal(t('{serial} is on the bench.', { serial }));
}

export function putOnRack(writer: LotWriter, serial: string): OperatorMessage {
  const { state, rack } = writer;
  if (!timesWarmUp(state.lot)) throw new Refusal(t('This lot times no warm-up, so it has no rack.'));
  refuseIfOnBench(writer, serial);
  checkSerial(state, serial);
  rack.add(serial);
  return state.has(serial)
    ? say('incomplete', () => t('{serial} is warming up on the rack. It is already a unit of this lot.', { serial }))
    : say('info', () => t('{serial} is warming up on the rack.', { serial }), true);
}

export function takeOffRack(writer: LotWriter, serial: string): OperatorMessage {
  const { rack } = writer;
  refuseIfOnBench(writer, serial);
  if (!rack.find(serial)) throw new Refusal(t('{serial} is not on the rack.', { serial }));
  rack.remove(serial);
  return say('info', () => t('{serial} is off the rack.', { serial }));
}
