import { fail } from '../run.js'
import type { CommentNode, TemplateNode, TextNode } from '../tree.js'
import { indentText } from './indent.js'
import type { Writer } from './writer.js'

export type TagNode = Exclude<TemplateNode, TextNode | CommentNode>

const MAX_PADDING = 4_000_000

/** Gives the text before the first tag, and each tag with the text after it, indented for its place. */
export function splitAtTags(
  writer: Writer,
  nodes: TemplateNode[],
): { lead: string; tags: { node: TagNode; after: string }[] } {
  const first = { after: '' }
  const tags: { node: TagNode; after: string }[] = []
  for (const node of nodes) {
    if (!isLiteral(node)) tags.push({ node, after: '' })
    else if (node.type === 'text') (tags.at(-1) ?? first).after += placedText(writer, node)
  }
  return { lead: first.after, tags }
}

export function isLiteral(node: TemplateNode): node is TextNode | CommentNode {
  return node.type === 'text' || node.type === 'comment'
}

export function appendCode(text: string): string[] {
  return text === '' ? [] : [`out += ${JSON.stringify(text)};`]
}

function placedText(writer: Writer, node: TextNode): string {
  const { add } = writer.indentation
  if (add !== '') writer.padding += add.length * node.text.split('\n').length
  if (writer.padding > MAX_PADDING)
    fail({ origin: writer.origin, node }, `Indenting adds more than ${MAX_PADDING} characters`)
  return indentText(node, writer.indentation)
}
