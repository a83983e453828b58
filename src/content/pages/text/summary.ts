import { DomUtils, parseDocument } from 'htmlparser2'
import { withoutIds } from '../../../text/attributes.js'
import { count } from '../../../text/count.js'

interface SummaryRule {
  /** The first `count` lines, or the text before the `count`th heading. */
  by: 'lines' | 'heading'
  count: number
}

type Node = ReturnType<typeof parseDocument>['children'][number]

/** Of sanitised HTML: the element with the class `summary`, or else whole elements from the start, by the rule. */
export function summaryOf(html: string, rule: SummaryRule): string {
  const { children } = parseDocument(html, { withStartIndices: true, withEndIndices: true })
  const marked = DomUtils.findOne((element) => element.attribs.class?.split(' ').includes('summary') ?? false, children)
  const nodes = marked ? [marked] : opening(children.filter(isShown), rule)
  const part = html.slice(nodes[0]?.startIndex ?? 0, (nodes.at(-1)?.endIndex ?? -1) + 1)
  // Several summaries share one screen, where ids would collide.
  return withoutIds(part).trim()
}

/** Headings ahead of any text are not counted, and a summary never ends on one. */
function opening(nodes: Node[], { by, count: wanted }: SummaryRule): Node[] {
  let counted = 0
  let end = 0
  for (const [index, node] of nodes.entries()) {
    if (isHeading(node)) {
      if (by === 'heading' && end > 0 && ++counted >= wanted) break
      continue
    }
    end = index + 1
    if (by === 'lines') counted += count(DomUtils.textContent(node), /\S.*/g)
    if (by === 'lines' && counted >= wanted && !isRunningText(nodes[end])) break
  }
  return nodes.slice(0, end)
}

function isShown(node: Node): boolean {
  return 'name' in node || DomUtils.textContent(node).trim() !== ''
}

function isHeading(node: Node): boolean {
  return 'name' in node && /^h[1-6]$/.test(node.name)
}

/** In a page of HTML, a sentence can stand outside any block. */
function isRunningText(node: Node | undefined): boolean {
  return node !== undefined && (!('name' in node) || /^(a|b|i|em|strong|code|span)$/.test(node.name))
}
