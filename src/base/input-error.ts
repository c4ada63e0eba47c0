import type { Reason } from './reason.js';

export interface Place {
  file: string;
  line?: number;
  column?: number;
}

export interface Problem extends Partial<Reason> {
  place?: Place;
  /** What is wrong and how to fix it. */
  message: string;
}

export function describePlace({ file, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

export function describeProblem({ place, message }: Problem): string {
  return place ? `${describePlace(place)}  ${message}` : message;
}

/** A fault in what the user supplied. It is shown as it stands, without a stack trace. */
export class InputError extends Error {
  readonly problems: readonly Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map(describeProblem).join('\n'));
    this.name = 'InputError';
    this.problems = problems;
  }
}

/** For what is worth having and not worth stopping for: undefined where the user's input has a fault. */
export function unlessFaulty<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
