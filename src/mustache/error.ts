import type { Position } from './tree.js'

/** A template's text, and what errors call it. */
export interface Origin {
  file: string
  source: string
}

const EXCERPT_RADIUS = 80
const LONGEST_QUOTE = 80

/** A fault in a template, or a limit that rendering it reached. */
export class TemplateError extends Error {
  override readonly name = 'TemplateError'
  /** The file, or the name of a partial that has none. */
  readonly file: string
  readonly line: number
  readonly column: number
  readonly lineText: string
  /** The cause alone, on one line. `message` adds the place and the line's text. */
  readonly reason: string

  constructor(reason: string, { file, source }: Origin, { line, column }: Position, options?: ErrorOptions) {
    const lineText = source.split('\n', line)[line - 1]?.replace(/\r$/, '') ?? ''
    super(`${file}:${line}:${column}: ${reason}\n${excerpt(lineText, column)}`, options)
    this.file = file
    this.line = line
    this.column = column
    this.lineText = lineText
    this.reason = reason
  }
}

/** Quotes a piece of a template or of data so that a reason stays one short line. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text)
}

function excerpt(lineText: string, column: number): string {
  const from = Math.max(0, column - 1 - EXCERPT_RADIUS)
  const margin = lineText.slice(from, column - 1).replace(/[^\t]/g, ' ')
  return `  ${lineText.slice(from, column - 1 + EXCERPT_RADIUS)}\n  ${margin}^`
}
