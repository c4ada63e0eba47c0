const NUMBER_KEYS = new Set('min typ max tolerance h v width height ramp_ms at product_codes'.split(' '));
const NUMBER = /^[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,2})?|0x[\da-f]+)$/i;
// 1,500 may be either 1500 or 1.5.
const DECIMAL_COMMA = /^(?![+-]?[1-9]\d{0,2},\d{3}$)([+-]?\d+),(\d+)$/;
const SIDES = [
  { inclusive: 'min', exclusive: 'above', sign: /^(?:>=|≥|≧|(>))\s*/ },
  { inclusive: 'max', exclusive: 'below', sign: /^(?:<=|≤|≦|(<))\s*/ },
];

/**
 * A value from a form as a profile has it. Empty fields are left out, figures become numbers, and a minimum of "> 0"
 * becomes `above: 0`. What was not typed stays as it is.
 */
export function typedValue(value: unknown, key = ''): unknown {
  if (typeof value === 'string') return key === 'bytes' ? value : typedText(value, key);
  if (Array.isArray(value)) {
    const list = value.map((entry) => typedValue(entry, key) ?? '');
    return list.length > 0 || key === 'names' ? list : undefined;
  }
  if (typeof value !== 'object' || value === null) return value ?? undefined;
  const entries = Object.entries(value)
    .map(([name, inner]) => withoutSign(name, inner))
    .map(([name, inner]) => [
      oneLine(name),
      typedValue(inner, key === 'facts' ? '' : key === 'stated_at' ? 'typ' : name),
    ])
    .filter(([, inner]) => inner !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u00a0\u3000\u2028\u2029\ufeff]/gu, ' ').trim();
}

/** A Chinese keyboard gives full-width digits, and a PDF gives a true minus sign. */
function inAscii(text: string): string {
  return text.normalize('NFKC').replace(/[−–]/g, '-').replaceAll('。', '.');
}

function typedText(text: string, key: string): string | number | undefined {
  const line = oneLine(text);
  if (line === '') return undefined;
  if (!NUMBER_KEYS.has(key) && key !== 'above' && key !== 'below') return line;
  const plain = inAscii(line)
    .replace(/^± ?/, key === 'tolerance' ? '' : '$&')
    .replace(DECIMAL_COMMA, '$1.$2');
  // A table has a dash where it has no figure.
  if (/^-+$/.test(plain)) return undefined;
  return NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) + 0 : plain;
}

function withoutSign(name: string, value: unknown): [string, unknown] {
  const side = SIDES.find(({ inclusive }) => inclusive === name);
  if (!side || typeof value !== 'string') return [name, value];
  const text = inAscii(value).trim();
  const [sign = '', exclusive] = side.sign.exec(text) ?? [];
  return sign === text ? [name, text] : [exclusive ? side.exclusive : name, text.slice(sign.length)];
}
