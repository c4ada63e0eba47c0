/** Text is trimmed. What is blank is left out, and so is a list or a map that is then empty. */
export function withoutBlanks<Value>(value: Value): Value | undefined {
  if (typeof value === 'string') return (value.trim() || undefined) as Value | undefined;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value)
    .map(([key, inner]): [string, unknown] => [key, withoutBlanks(inner)])
    .filter(([, inner]) => inner !== undefined);
  if (entries.length === 0) return undefined;
  return (Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries)) as Value;
}
