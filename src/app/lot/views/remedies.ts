import type { Params, Reason } from '../../../base/reason.js';
import { reasonText } from '../../../language/reason-text.js';
import { placeText, withCellNames } from './place-text.js';

/** Something that the page can do about a reason or a notice. `terms` and `files` lead to where it is mended. */
export type Remedy =
  | { kind: 'set-aside' | 'ignore-column' | 'confirm-serial'; name: string }
  | { kind: 'decimal' | 'encoding' | 'terms' | 'files' };

/** A reason in words, with the controls that stand beside it. */
export interface Explained {
  text: string;
  remedies: Remedy[];
}

type Coded = Partial<Reason> & { message: string };

const about =
  (param: string, ...kinds: Extract<Remedy, { name: string }>['kind'][]) =>
  (params: Params): Remedy[] =>
    kinds.map((kind) => ({ kind, name: params[param] as string }));
const just = (kind: Exclude<Remedy, { name: string }>['kind']) => (): Remedy[] => [{ kind }];

const REMEDIES: Record<string, (params: Params) => Remedy[]> = {
  'or-set-aside': about('name', 'set-aside'),
  'confirm-serial-or-set-aside': about('serial', 'confirm-serial', 'set-aside'),
  'confirm-serial': about('serial', 'confirm-serial'),
  'ignore-column-if-right': about('name', 'ignore-column'),
  'state-uncertainty-in-lot-file': about('name', 'ignore-column'),
  'give-readings-or-ignore': about('name', 'ignore-column'),
  'show-fault-or-ignore-column': about('name', 'ignore-column'),
  'set-decimal-mark': just('decimal'),
  'serial-encoding-guessed': just('encoding'),
  'more-units-than-size': just('terms'),
  'plan-cannot-reject': just('terms'),
  'sample-not-named': just('terms'),
  'sample-has-no-data': just('terms'),
  'inspection-discontinued': just('terms'),
  'readings-outside-suites': just('terms'),
  'looser-under-same-name': just('terms'),
  'title-names-other-model': just('terms'),
  'waiver-not-used': just('terms'),
  'needs-signals': just('files'),
  'channel-not-in-file': just('files'),
  'channel-not-in-amperes': just('files'),
  'channel-scaled-twice': just('files'),
  'current-negative': just('files'),
  'polarity-unknown': just('files'),
  'no-channel-for-signal': just('files'),
  'file-not-placed': just('files'),
  'files-not-placed': just('files'),
  'move-to-unit-folder': just('files'),
  'rename-or-move-file': just('files'),
  'unit-file-name-unknown': just('files'),
};

const capitalised = (text: string): string =>
  text.replace(/^(?=(?:an?|it|no|nothing|the|there|this) )./, (first) => first.toUpperCase());

/** The answer to a yes-or-no check is shown as its value. What follows it says why. */
function wording(reason: Coded): string {
  const { code, params } = reason;
  const text = reasonText(reason);
  const without = (lead: string): string => (text.startsWith(lead) ? text.slice(lead.length).trimStart() : text);
  if (code === 'answer' && reason.details)
    return without(reasonText({ code, params, message: `The answer is ${params?.answer as string}.` }));
  if (code === 'data-set-aside' && placeText(params?.where as string) === '')
    return without(reasonText({ code, params, message: `${params?.where as string}:` }));
  return text;
}

export function explained(reason: Coded): Explained {
  const { code = '', params, details = [] } = reason;
  const remedies = [{ code, params }, ...details].flatMap((one) => REMEDIES[one.code]?.(one.params ?? {}) ?? []);
  return {
    text: capitalised(withCellNames(wording(reason))),
    remedies: [...new Map(remedies.map((remedy) => [JSON.stringify(remedy), remedy])).values()],
  };
}
