const pairs = (from: string, to: string): [string, string][] => [...from].map((one, n) => [one, [...to][n]!]);

const LOOK_ALIKES = new Map([
  // Cyrillic and Greek letters that OCR mistakes for Latin ones.
  ...pairs('АВЕКМНОРСТХУаеорсухітΑΒΕΗΚΜΝΟΡΤΧΥ', 'ABEKMHOPCTXYaeopcyxitABEHKMNOPTXY'),
  ...pairs('−–—‐‑‒―×✕≦≧⩽⩾∆△〜º˚“”', '-------xx≤≥≤≥ΔΔ~°°""'),
  // The Symbol font, whose glyphs a PDF gives as private characters.
  ...pairs('\uf071\uf051\uf066\uf046\uf064\uf044\uf06d\uf0b1\uf0a3\uf0b3\uf0b0\uf0b4\uf02d\uf02b', 'θΘφΦδΔμ±≤≥°x-+'),
]);

const COMMANDS: Record<string, string> = {
  theta: 'θ',
  Theta: 'Θ',
  phi: 'φ',
  varphi: 'φ',
  Phi: 'Φ',
  psi: 'ψ',
  delta: 'δ',
  Delta: 'Δ',
  mu: 'μ',
  pm: '±',
  times: 'x',
  circ: '°',
  degree: '°',
  sim: '~',
  le: '≤',
  leq: '≤',
  ge: '≥',
  geq: '≥',
};

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  nbsp: ' ',
  quot: '"',
  plusmn: '±',
  deg: '°',
  le: '≤',
  ge: '≥',
  times: 'x',
  minus: '-',
  ndash: '-',
  mdash: '-',
  micro: 'μ',
  theta: 'θ',
  sup2: '2',
};

const named = (table: Record<string, string>, name: string): string | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

/** A cell's text without its HTML, Markdown or LaTeX, and with one spelling for look-alike characters. */
export function plainText(marked: string): string {
  return (
    marked
      // A raised footnote mark must not become one more digit of the number before it.
      .replace(/(?<=\d)\s?(?:<sup>|(?=[¹²³⁰⁴-⁹]))/gi, '^')
      // What is struck out has been withdrawn.
      .replace(/<(del|s|strike)>[^<]*<\/\1>|~~[^~]+~~/gi, ' ')
      .replace(/<\/?(?:sub|sup|b|i|u|em|strong|mark|span|font)(?: [^<>]*)?>/gi, '')
      .replace(/<\/?(?:br|p|div|img|li|ul|table|thead|tbody|tr|td|th|html|body)(?:[ /][^<>]*)?>/gi, ' ')
      .replace(/&(\w+);/g, (whole, name: string) => named(ENTITIES, name) ?? whole)
      .replace(/&#(\d{2,4});/g, (_, code: string) => String.fromCharCode(Number(code)))
      .replace(/\^\{?\\circ\}?/g, '°')
      .replace(/\\([a-zA-Z]+)/g, (_, name: string) => named(COMMANDS, name) ?? '')
      .replace(/_\{|\*\*|[${}\\`]/g, '')
      .replace(/[^ -~]/g, (character) => LOOK_ALIKES.get(character) ?? character)
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '')
      .replace(/\+ ?[/,] ?-/g, '±')
      .replace(/<=/g, '≤')
      .replace(/(?<!=)>=/g, '≥')
      .replace(/[\s\p{Cc}\p{Co}]+/gu, ' ')
      .trim()
  );
}
