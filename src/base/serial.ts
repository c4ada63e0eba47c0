/** What two spellings of one serial have in common. Case is folded because Windows folds it in folder names. */
export function serialKey(serial: string): string {
  return serial.normalize('NFKC').trim().toUpperCase();
}
