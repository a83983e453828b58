import { type ParseOptions, parse } from './parse.js'
import type { Position, TemplateNode } from './tree.js'

export interface NameUse extends Position {
  name: string
  /**
   * `variable`, `section`, `inverted` and `dynamic` (as in `{{>*name}}`) are looked up in the data.
   * `partial` and `parent` name a template, and `block` a place in one.
   */
  kind: 'variable' | 'section' | 'inverted' | 'dynamic' | 'partial' | 'parent' | 'block'
  /** The enclosing `{{#sections}}`, outermost first. Inverted sections add no context, so they are left out. */
  sections: string[]
}

/** Lists every use of a name, in the order of the source. It does not follow partials. */
export function names(source: string, options: ParseOptions = {}): NameUse[] {
  return usesIn(parse(source, options).children, [])
}

function usesIn(nodes: TemplateNode[], sections: string[]): NameUse[] {
  return nodes.flatMap((node) => {
    if (node.type === 'text' || node.type === 'comment') return []
    const { name, line, column } = node
    const dynamic = (node.type === 'partial' || node.type === 'parent') && node.dynamic !== null
    const use: NameUse = { name, kind: dynamic ? 'dynamic' : node.type, line, column, sections }
    if (node.type === 'variable') return [use]
    return [use, ...usesIn(node.children, node.type === 'section' ? [...sections, name] : sections)]
  })
}
