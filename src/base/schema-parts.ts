import { Type, type Static, type TObject, type TProperties, type TSchema, type TUnsafe } from '@sinclair/typebox';

// These build unions from `type` lists and `enum`, never `anyOf`, so that one mistake gives one error.

const ID_PATTERN = '^[a-z][a-z0-9_]*$';

export const Text = Type.String({ minLength: 1 });
export const Id = Type.String({ pattern: ID_PATTERN });
export const NumberOrText = Type.Unsafe<number | string>({ type: ['number', 'string'] });
export const FormatVersion = Type.Optional(Type.Integer({ minimum: 1 }));

export function Closed<Properties extends TProperties>(properties: Properties): TObject<Properties> {
  return Type.Object(properties, { additionalProperties: false });
}

/** An object whose keys may all be left out. */
export function Loose<Properties extends TProperties>(
  properties: Properties,
): TUnsafe<Partial<Static<TObject<Properties>>>> {
  return Type.Unsafe({ type: 'object', properties, additionalProperties: false });
}

export function Choice<const Option extends string>(options: readonly Option[]): TUnsafe<Option> {
  return Type.Unsafe({ type: 'string', enum: options });
}

export function ById<Value extends TSchema>(value: Value): TUnsafe<Record<string, Static<Value>>> {
  return Type.Unsafe({ type: 'object', propertyNames: { pattern: ID_PATTERN }, additionalProperties: value });
}

export function ByName<Value extends TSchema>(value: Value): TUnsafe<Record<string, Static<Value>>> {
  return Type.Unsafe({ type: 'object', additionalProperties: value });
}

/** An object or a list, or one piece of text as its short form. */
export function TextOr<Value extends TSchema>(value: Value): TUnsafe<string | Static<Value>> {
  return Type.Unsafe({ ...value, type: ['string', value.type as string] });
}

export function listOf<Item>(value: Item | Item[] | undefined): Item[] {
  return value === undefined ? [] : Array.isArray(value) ? value : [value];
}

/** The keys of a decision that a person answers for. */
export const SIGNED = { by: Text, reason: Text, date: Type.Optional(Text) };
