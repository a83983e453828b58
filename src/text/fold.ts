/** One spelling for texts that differ only in letter case or Unicode form, for comparing: `Straße` and `STRASSE`. */
export function foldCase(text: string): string {
  return text.normalize('NFKC').toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ').normalize('NFKC')
}

/** Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel signs. Other scripts' marks are parts of letters. */
const ACCENTS = /(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Hebrew}\p{sc=Arabic}])\p{Mn}+/gu
/** Letters that Unicode does not take apart. */
const PLAIN_LETTERS: Record<string, string> = { æ: 'ae', đ: 'd', ð: 'd', ł: 'l', ø: 'o', œ: 'oe', þ: 'th' }

/** In folded case and without accents, as people type a name that they are looking for: `jose` for `José`. */
export function foldAccents(text: string): string {
  const bare = foldCase(text).normalize('NFD').replace(ACCENTS, '').normalize('NFC')
  return bare.replace(/[æđðłøœþ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
}
