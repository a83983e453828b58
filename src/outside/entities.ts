import { decodeHTMLStrict } from 'entities'

const TWO_REFERENCES = /&#(5[56]\d{3}|xd[89ab][\da-f]{2});&#(5[67]\d{3}|xd[c-f][\da-f]{2});/gi

/** Undoes HTML's escaping, where a reference ends in its semicolon: `?a=1&copy=2` stays. */
export function decodeEntities(text: string): string {
  return decodeHTMLStrict(joinSurrogates(text))
}

/** Programs that count in UTF-16 write an emoji as two references, and neither alone is a character. */
export function joinSurrogates(text: string): string {
  return text.replace(TWO_REFERENCES, (_, high: string, low: string) =>
    String.fromCharCode(Number(`0${high}`), Number(`0${low}`)).toWellFormed(),
  )
}
