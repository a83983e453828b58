import type { Origin } from './error.js'
import { escapeHtml } from './escape.js'
import { contextCode, lookupCode } from './generate-lookup.js'
import { type Indentation, indentLine, indentText } from './indent.js'
import type { Settings } from './options.js'
import { fail, type Site } from './run.js'
import { RUNTIME } from './runtime.js'
import type { BlockNode, PartialNode, SectionNode, TemplateNode, TextNode, VariableNode } from './tree.js'

// A template's text and names enter the code only through JSON.stringify, here and in generate-lookup.ts.
// Everything else about a tag stays in `sites`, as data.

/** Nodes to compile into one function: a template, a partial, an override or a lambda's result. */
export interface Unit {
  origin: Origin
  nodes: TemplateNode[]
  indentation: Indentation
  escaping: boolean
}

export interface Generated {
  /** The body of a function of `runtime`, `sites` and `escape` that returns a Render. */
  code: string
  sites: Site[]
}

interface Writer extends Unit {
  settings: Settings
  sites: Site[]
  /** The characters that indentation has added so far. */
  padding: number
}

const MAX_PADDING = 4_000_000
const START: TextNode = { type: 'text', line: 1, column: 1, text: '', startsLine: false }

export function generate(unit: Unit, settings: Settings): Generated {
  const writer: Writer = { ...unit, settings, sites: [], padding: 0 }
  const site = addSite(writer, unit.nodes[0] ?? START)
  const body = [
    'let holder, value;',
    contextCode(0, 'scope0.value'),
    `spend(run, ${site}, ${stepsOf(unit.nodes)});`,
    ...nodesCode(writer, unit.nodes, 0),
    lengthCheck(writer, site),
    'return out;',
  ]
  const lines = [
    '"use strict";',
    `const { ${Object.keys(RUNTIME).join(', ')} } = runtime;`,
    ...braces('return function render(run, scope0, overrides, out)', body),
  ]
  return { code: lines.join('\n'), sites: writer.sites }
}

/** `level` counts the sections around the nodes, and numbers the variables of the innermost. */
function nodesCode(writer: Writer, nodes: TemplateNode[], level: number): string[] {
  const pieces: string[][] = []
  let text = ''
  const flush = (): void => {
    if (text !== '') pieces.push([`out += ${JSON.stringify(text)};`])
    text = ''
  }
  for (const node of nodes) {
    if (node.type === 'text') text += placedText(writer, node)
    else if (node.type !== 'comment') {
      flush()
      pieces.push(tagCode(writer, node, level))
    }
  }
  flush()
  return pieces.flat()
}

function tagCode(writer: Writer, node: VariableNode | SectionNode | PartialNode | BlockNode, level: number): string[] {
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
    'if (typeof value === "function") value = callInverted(value, holder);',
    ...braces('if (!value || (isList(value) && value.length === 0))', nodesCode(writer, node.children, level)),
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

function placedText(writer: Writer, node: TextNode): string {
  const { add } = writer.indentation
  if (add !== '') writer.padding += add.length * node.text.split('\n').length
  if (writer.padding > MAX_PADDING)
    fail({ origin: writer.origin, node }, `Indenting adds more than ${MAX_PADDING} characters`)
  return indentText(node, writer.indentation)
}

/** The steps that one pass over the nodes may take. A section pays for its own content when its length is known. */
function stepsOf(nodes: TemplateNode[]): number {
  let steps = 1
  for (const node of nodes) {
    if (node.type === 'variable' || node.type === 'section' || node.type === 'inverted') steps += node.path.length || 1
    else if (node.type === 'partial' || node.type === 'parent') steps += node.dynamic?.length || 1
    else steps += 1
    if (node.type === 'inverted' || node.type === 'block') steps += stepsOf(node.children)
  }
  return steps
}

function addSite(writer: Writer, node: TemplateNode, written: string | null = null): string {
  const { origin, escaping, indentation, sites } = writer
  const indent = written === null ? '' : indentLine(written, indentation)
  return `sites[${sites.push({ origin, node, escaping, indent, render: undefined }) - 1}]`
}

function lengthCheck({ settings }: Writer, site: string): string {
  return `if (out.length > ${settings.limits.output}) tooLong(run, ${site});`
}

function braces(head: string, body: string[]): string[] {
  return [`${head} {`, ...body.map((line) => `  ${line}`), '}']
}
