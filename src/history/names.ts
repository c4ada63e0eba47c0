/** What two spellings of one supplier, panel or lot have in common. */
export function nameKey(name = ''): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toUpperCase();
}
