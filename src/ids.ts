import { randomBytes } from 'node:crypto'

const LETTERS = 'abcdefghjkmnpqrstvwxyz0123456789'

/** 80 random bits, safe in a URL, an HTML id and a file name on any system. */
export function newId(): string {
  return Array.from(randomBytes(16), (byte) => LETTERS[byte % LETTERS.length]).join('')
}
