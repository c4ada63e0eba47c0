import { withDetails, type Reason } from '../../base/reason.js';

/** The reasons that are present, as one. Undefined if there is none. */
export function joinReasons(reasons: readonly (Reason | undefined | false)[]): Reason | undefined {
  const [first, ...others] = reasons.filter((reason) => reason !== undefined && reason !== false);
  return first && withDetails(first, ...others);
}
