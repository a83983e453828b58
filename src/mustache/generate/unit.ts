import type { Settings } from '../options.js'
import type { Site } from '../run.js'
import { RUNTIME } from '../runtime.js'
import type { TextNode } from '../tree.js'
import { contextCode } from './lookup.js'
import { nodesCode } from './nodes.js'
import { addSite, braces, lengthCheck, stepsOf, type Unit, type Writer } from './writer.js'

// A template's text and names enter the code only through JSON.stringify.
// Everything else about a tag stays in `sites`, as data.

export interface Generated {
  /** The body of a function of `runtime`, `sites` and `escape` that returns a Render. */
  code: string
  sites: Site[]
}

const DEEPEST_INDENT = 12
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
  return { code: layOut(lines), sites: writer.sites }
}

function layOut(lines: string[]): string {
  let depth = 0
  const indented = lines.map((line) => {
    if (line === '}') depth--
    const margin = '  '.repeat(Math.min(depth, DEEPEST_INDENT))
    if (line.endsWith('{')) depth++
    return margin + line
  })
  return indented.join('\n')
}
