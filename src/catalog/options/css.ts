import type { OptionSpec, Options } from '../types.js'

const KEYWORD = /^[\w#.%-]+$/

/** The custom properties of the options that ask for one. An empty option sets none, so `var()`'s fallback applies. */
export function cssProperties(specs: OptionSpec[], options: Options): Record<string, string> {
  const properties: Record<string, string> = {}
  for (const { name, css } of specs) {
    const value = options[name] ?? ''
    if (css && value !== '') properties[css] = asCss(value)
  }
  return properties
}

/** Anything but one plain word or length becomes a CSS string, which can neither end the declaration nor fetch. */
function asCss(value: unknown): string {
  const text = String(typeof value === 'boolean' ? Number(value) : value)
  if (KEYWORD.test(text)) return text
  return `"${text.replace(/[^\p{L}\p{N} ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`
}
