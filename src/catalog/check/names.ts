import { type BlockNode, type PartialNode, type Position, parse, type TemplateNode } from '../../mustache/index.js'
import { nearest } from '../../text/nearest.js'
import { type Sources, withoutExtension } from '../templates.js'
import type { Finding } from '../types.js'
import { type Candidates, lookUp, type Miss } from './values.js'

/** Where a walk stands: the contexts around it, outermost first, and the templates that led there. */
interface Spot {
  file: string
  contexts: Candidates[]
  trail: string[]
  blocks: { file: string; node: BlockNode }[]
}

/**
 * Finds the names and partials that nothing supplies, in every branch of the templates, taken or not. A name is
 * supplied if any of `data` has it, in any item of a list, in any place that includes its template.
 */
export function findUnsupplied(
  sources: Sources,
  entries: string[],
  data: Candidates,
  advise: (miss: Miss, near: string | undefined) => string,
): Finding[] {
  const verdicts = new Map<string, Finding | undefined>()

  function judge(file: string, { line, column }: Position, fault?: Pick<Finding, 'code' | 'reason' | 'fix'>): void {
    const key = `${file}:${line}:${column}`
    if (!fault || !verdicts.has(key)) verdicts.set(key, fault && { ...fault, file, line, column })
  }

  function find(path: string[], node: Position, { file, contexts }: Spot): Candidates | undefined {
    const found = lookUp(contexts, path)
    if (Array.isArray(found)) {
      judge(file, node)
      return found
    }
    const near = nearest(found.key, found.known)
    const fix = advise(found, near && path.with(path.indexOf(found.key), near).join('.'))
    judge(file, node, { code: 'unknown-name', reason: `Nothing supplies "${path.join('.')}".`, fix })
    return undefined
  }

  function walk(nodes: TemplateNode[], spot: Spot): void {
    for (const node of nodes) {
      if (node.type === 'variable') find(node.path, node, spot)
      else if (node.type === 'partial' || node.type === 'parent') include(node, spot)
      else if (node.type === 'block') {
        const { file, node: chosen } = spot.blocks.find((block) => block.node.name === node.name) ?? {
          file: spot.file,
          node,
        }
        walk(chosen.children, { ...spot, file, blocks: spot.blocks.filter((block) => block.node !== chosen) })
      } else if (node.type === 'section' || node.type === 'inverted') {
        const found = find(node.path, node, spot)
        if (node.type === 'inverted') walk(node.children, spot)
        // All that is inside a misspelt section would be missing too, which says nothing new.
        else if (found) walk(node.children, { ...spot, contexts: [...spot.contexts, found.flat()] })
      }
    }
  }

  function include(node: PartialNode, spot: Spot): void {
    const blocks = [...spot.blocks, ...node.children.map((block) => ({ file: spot.file, node: block }))]
    const named = node.dynamic ? (find(node.dynamic, node, spot) ?? []) : [node.name]
    for (const name of new Set(named.filter((each) => typeof each === 'string').map(withoutExtension))) {
      if (sources.has(name)) enter(name, { ...spot, blocks })
      else if (!node.dynamic) {
        const near = nearest(name, sources.keys())
        const fix = near ? `Did you mean "${near}"?` : `Add ${name}.mustache to the widget's folder.`
        judge(spot.file, node, { code: 'missing-partial', reason: `There is no partial "${name}".`, fix })
      }
    }
  }

  function enter(name: string, spot: Spot): void {
    const text = sources.get(name)
    if (!text || spot.trail.includes(name)) return
    walk(parse(text.source).children, { ...spot, file: text.file, trail: [...spot.trail, name] })
  }

  for (const name of new Set(entries)) enter(name, { file: '', contexts: [data], trail: [], blocks: [] })
  return [...verdicts.values()].filter((finding) => finding !== undefined)
}
