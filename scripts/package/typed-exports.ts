import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc')

// Each expected error shows that a type has arrived, and has not become `any`.
const CONSUMER = `
import { compile } from 'mullion/mustache'
import { defineWidget, type LoadContext, z } from 'mullion/widget'

const widget = defineWidget({
  load({ options, size, format }: LoadContext<{ limit: number }>) {
    // @ts-expect-error
    const wrong: number = size
    return { wrong, limit: format.number(options.limit) }
  },
})
// @ts-expect-error
const text: number = compile('{{>greeting}}', { partials: { greeting: 'Hello, {{name}}' } })({ name: '<you>' })
console.log(text, typeof widget.load, z.string().parse('ok'))
`

/** Compiles and runs a program that imports both exports, as a strict project with no types of its own would. */
export function checkExports(project: string): void {
  const node = (...args: string[]): string => execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8' })
  writeFileSync(join(project, 'consumer.ts'), CONSUMER)
  node(TSC, '--strict', '--module', 'nodenext', '--target', 'es2023', 'consumer.ts')
  assert.equal(node('consumer.js'), 'Hello, &lt;you&gt; function ok\n')
}
