import { escapeHtml } from '../escape.js'
import type { BlockNode, PartialNode, SectionNode, TemplateNode, VariableNode } from '../tree.js'
import { contextCode, lookupCode } from './lookup.js'
import { appendCode, isLiteral, splitAtTags, type TagNode } from './text.js'
import { addSite, braces, lengthCheck, stepsOf, type Writer } from './writer.js'

/** `level` counts the sections around the nodes, and numbers the variables of the innermost. */
export function nodesCode(writer: Writer, nodes: TemplateNode[], level: number): string[] {
  const { lead, tags } = splitAtTags(writer, nodes)
  let before = lead
  const lines = tags.flatMap(({ node, after }) => {
    const merged = (node.type === 'section' || node.type === 'inverted') && node.children.every(isLiteral)
    const code = merged
      ? choiceCode(writer, node, level, before, after)
      : [...appendCode(before), ...tagCode(writer, node, level)]
    before = merged ? '' : after
    return code
  })
  return [...lines, ...appendCode(before)]
}

/** Joining strings is most of a render's cost, so a section of plain text and its neighbours are appended as one. */
function choiceCode(writer: Writer, node: SectionNode, level: number, before: string, after: string): string[] {
  const site = addSite(writer, node)
  const content = splitAtTags(writer, node.children).lead
  const choice = `${JSON.stringify(before + content + after)} : ${JSON.stringify(before + after)}`
  if (node.type === 'inverted')
    return [...lookupCode(node.path, level, site), `out += isEmpty(value, holder) ? ${choice};`]
  const repeated = `repeatText(run, ${site}, scope${level}, overrides, value, holder, ${JSON.stringify(content)})`
  return [
    ...lookupCode(node.path, level, site),
    `if (typeof value !== "function" && !isList(value)) out += value ? ${choice};`,
    ...braces('else', [...appendCode(before), `out += ${repeated};`, ...appendCode(after), lengthCheck(writer, site)]),
  ]
}

function tagCode(writer: Writer, node: TagNode, level: number): string[] {
  switch (node.type) {
    case 'variable':
      return variableCode(writer, node, level)
    case 'section':
      return sectionCode(writer, node, level)
    case 'inverted':
      return invertedCode(writer, node, level)
    case 'block':
      return blockCode(writer, node, level)
    default:
      return partialCode(writer, node, level)
  }
}

function variableCode(writer: Writer, node: VariableNode, level: number): string[] {
  const { format, limits, escape: escaper } = writer.settings
  const site = addSite(writer, node)
  const escaped = (text: string): string => (node.escaped && writer.escaping ? `escape(${text})` : text)
  let text = escaped(`textOf(run, ${site}, scope${level}, overrides, value, holder)`)
  if (!format) {
    if (escaper === escapeHtml) text = `typeof value === "number" ? "" + value : ${text}`
    text = `typeof value === "string" && value.length <= ${limits.output} ? ${escaped('value')} : ${text}`
  }
  return [...lookupCode(node.path, level, site), `out += ${text};`, lengthCheck(writer, site)]
}

/** One loop serves lists and single values alike, so that the content is generated once. */
function sectionCode(writer: Writer, node: SectionNode, outer: number): string[] {
  const site = addSite(writer, node)
  const level = outer + 1
  const [scope, found, list, count, index] = ['scope', 'found', 'list', 'count', 'index'].map((name) => name + level)
  // A hole in a list would otherwise be filled from a polluted prototype.
  const item = `${index} in NO_ITEMS && !hasOwn(${found}, ${index}) ? undefined : ${found}[${index}]`
  const loop = braces(`for (let ${index} = 0; ${index} < ${count}; ${index}++)`, [
    contextCode(level, `!${list} ? ${found} : ${item}`),
    `${scope}.value = context${level}; ${scope}.index = ${index};`,
    ...nodesCode(writer, node.children, level),
    lengthCheck(writer, site),
  ])
  return [
    ...lookupCode(node.path, outer, site),
    ...braces('if (typeof value === "function")', [
      `value = callSection(run, ${site}, scope${outer}, overrides, value, holder);`,
      'if (value instanceof Expansion) { out += value.text; value = false; }',
      lengthCheck(writer, site),
    ]),
    ...braces('if (value)', [
      `const ${found} = value, ${list} = isList(value), ${count} = ${list} ? value.length : 1;`,
      `const ${scope} = { parent: scope${outer}, value, index: 0, count: ${list} ? ${count} : 0 };`,
      `spend(run, ${site}, ${count} * ${stepsOf(node.children)});`,
      ...loop,
    ]),
  ]
}

function invertedCode(writer: Writer, node: SectionNode, level: number): string[] {
  return [
    ...lookupCode(node.path, level, addSite(writer, node)),
    ...braces('if (isEmpty(value, holder))', nodesCode(writer, node.children, level)),
  ]
}

function partialCode(writer: Writer, node: PartialNode, level: number): string[] {
  const site = addSite(writer, node, node.indent)
  const where = `run, ${site}, scope${level}, overrides`
  if (node.dynamic === null) return [`out = include(${where}, out, ${JSON.stringify(node.name)});`]
  const name = `typeof value === "string" ? value : textOf(${where}, value, holder)`
  return [...lookupCode(node.dynamic, level, site), `out = include(${where}, out, ${name});`]
}

function blockCode(writer: Writer, node: BlockNode, level: number): string[] {
  return [
    `value = override(run, ${addSite(writer, node, node.indent)}, scope${level}, overrides, out);`,
    ...braces('if (value !== null) out = value; else', nodesCode(writer, node.children, level)),
  ]
}
