import { Type, type Static } from '@sinclair/typebox';
import { ByName, Closed } from './schema-parts.js';

/** Numbers that belong together, such as the bounds of one limit. */
type Numbers = Readonly<Record<string, number | undefined>>;
type Param = string | number | boolean | Numbers | readonly string[] | readonly number[] | readonly Numbers[];

/** The facts that a message states. A number is in the unit that `unit` names, or that its own name ends in. */
export type Params = Record<string, Param | undefined>;

const ParamsSchema = ByName(
  Type.Unsafe<Param | undefined>({
    type: ['string', 'number', 'boolean', 'object', 'array'],
    additionalProperties: { type: 'number' },
    items: { type: ['string', 'number', 'object'], additionalProperties: { type: 'number' } },
  }),
);
const DetailSchema = Closed({ code: Type.String(), params: Type.Optional(ParamsSchema) });

/** The keys that stand beside a text in the record. Version 1 of the record has none of them. */
export const CODE_FIELDS = {
  code: Type.Optional(Type.String()),
  params: Type.Optional(ParamsSchema),
  details: Type.Optional(Type.Array(DetailSchema)),
};

export const ReasonSchema = Closed({ ...CODE_FIELDS, code: Type.String(), message: Type.String() });

/** Why something is so: in English for people, and as a code with parameters for programs and translations. */
export interface Reason {
  /** In kebab-case. One code stands for one wording. */
  code: string;
  params?: Params;
  message: string;
  /** The codes of the further sentences in `message`, such as a cause or a remedy. */
  details?: Static<typeof DetailSchema>[];
}

export function coded(code: string, params: Params, message: string): Reason {
  const stated = Object.entries(params).filter(([, value]) => isStorable(value));
  return stated.length > 0 ? { code, params: Object.fromEntries(stated), message } : { code, message };
}

// JSON has no infinity, so an open bound is left out.
function isStorable(value: Param | undefined): boolean {
  return typeof value === 'number' ? Number.isFinite(value) : value !== undefined;
}

/** One reason followed by others. It keeps the code of the first. */
export function withDetails(first: Reason, ...more: (Reason | undefined)[]): Reason {
  if (!more.some(Boolean)) return first;
  const others = more.filter((reason) => reason !== undefined);
  return {
    ...first,
    message: [first, ...others].map(({ message }) => message).join(' '),
    details: [...(first.details ?? []), ...others.flatMap(codesOf)],
  };
}

/** Leaves out each reason that repeats an earlier one. */
export function distinct(reasons: readonly Reason[]): Reason[] {
  return [...new Map(reasons.map((reason) => [reason.message, reason])).values()];
}

/** Says which file a reason is about. The `file` parameter stands before the wording of any code. */
export function inFile(file: string, reason: Reason): Reason {
  if (reason.params?.file !== undefined) return reason;
  return { ...reason, params: { ...reason.params, file }, message: `${file}: ${reason.message}` };
}

/** A reason's own code, then those of its details. */
export function codesOf({ code, params, details = [] }: Reason): Static<typeof DetailSchema>[] {
  return [params ? { code, params } : { code }, ...details];
}
