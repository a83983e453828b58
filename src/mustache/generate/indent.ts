import type { TextNode } from '../tree.js'

/** How to move a template's lines: take off the indentation it was written with, and put on that of its place. */
export interface Indentation {
  remove: string
  add: string
}

export function indentText({ text, startsLine }: TextNode, indentation: Indentation): string {
  if (indentation.remove === '' && indentation.add === '') return text
  return text
    .split(/(?<=\n)/)
    .map((line, index) => (index > 0 || startsLine ? indentLine(line, indentation) : line))
    .join('')
}

export function indentLine(line: string, { remove, add }: Indentation): string {
  let shared = 0
  while (shared < remove.length && line.charAt(shared) === remove.charAt(shared)) shared++
  return add + line.slice(shared)
}
