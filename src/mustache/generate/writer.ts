import type { Origin } from '../error.js'
import type { Settings } from '../options.js'
import type { Site } from '../run.js'
import type { TemplateNode } from '../tree.js'
import { type Indentation, indentLine } from './indent.js'

/** Nodes to compile into one function: a template, a partial, an override or a lambda's result. */
export interface Unit {
  origin: Origin
  nodes: TemplateNode[]
  indentation: Indentation
  escaping: boolean
}

export interface Writer extends Unit {
  settings: Settings
  sites: Site[]
  /** The characters that indentation has added so far. */
  padding: number
}

/** The steps that one pass over the nodes may take. A section pays for its own content when its length is known. */
export function stepsOf(nodes: TemplateNode[]): number {
  let steps = 1
  for (const node of nodes) {
    if (node.type === 'variable' || node.type === 'section' || node.type === 'inverted') steps += node.path.length || 1
    else if (node.type === 'partial' || node.type === 'parent') steps += node.dynamic?.length || 1
    else steps += 1
    if (node.type === 'inverted' || node.type === 'block') steps += stepsOf(node.children)
  }
  return steps
}

export function addSite(writer: Writer, node: TemplateNode, written: string | null = null): string {
  const { origin, escaping, indentation, sites } = writer
  const indent = written === null ? '' : indentLine(written, indentation)
  return `sites[${sites.push({ origin, node, escaping, indent, render: undefined }) - 1}]`
}

export function lengthCheck({ settings }: Writer, site: string): string {
  return `if (out.length > ${settings.limits.output}) tooLong(run, ${site});`
}

export function braces(head: string, body: string[]): string[] {
  return [`${head} {`, ...body, '}']
}
