/** One spelling for texts that differ only in letter case or Unicode form, for comparing: `Straße` and `STRASSE`. */
export function foldCase(text: string): string {
  return text.normalize('NFKC').toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ').normalize('NFKC')
}
