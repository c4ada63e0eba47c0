/** The parts of a JSON Schema that say where numbers go. */
export interface SchemaShape {
  type?: string | string[];
  properties?: Record<string, SchemaShape>;
  additionalProperties?: SchemaShape | boolean;
  items?: SchemaShape;
}

const WHOLE_NUMBER = /^[+-]?\d+$/;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Turns "450" into 450 wherever the schema takes a number. Maps and lists are changed in place. */
export function unquoteNumbers(data: unknown, schema: SchemaShape): unknown {
  if (typeof data === 'string') return isNumberFor(data.trim(), schema) ? Number(data) : data;
  if (typeof data !== 'object' || data === null) return data;
  const { properties = {}, additionalProperties, items } = schema;
  for (const [key, value] of Object.entries(data)) {
    const ofKey = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    const inner = Array.isArray(data) ? items : ofKey;
    if (typeof inner === 'object') Reflect.set(data, key, unquoteNumbers(value, inner));
  }
  return data;
}

function isNumberFor(text: string, { type }: SchemaShape): boolean {
  const types = [type].flat();
  const fits = types.includes('number') ? NUMBER.test(text) : types.includes('integer') && WHOLE_NUMBER.test(text);
  return fits && Number.isFinite(Number(text));
}
