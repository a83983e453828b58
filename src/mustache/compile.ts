import { TemplateError } from './error.js'
import { generate } from './generate/unit.js'
import type { Unit } from './generate/writer.js'
import { createLibrary, link, unitOf } from './library.js'
import { type CompileOptions, type Settings, settingsFrom } from './options.js'
import { originOf, parseOrigin } from './parse.js'
import type { Run } from './run.js'

export type Template = (data?: unknown) => string

/** What V8 says when its own limits come before ours. */
const EXHAUSTED = /^(Maximum call stack size exceeded|Invalid string length)/

/** Compiles a template to a function. A partial is read and compiled when a render first reaches it, and then kept. */
export function compile(source: string, options: CompileOptions = {}): Template {
  const settings = settingsFrom(options)
  const unit = rootUnit(source, settings)
  const { render } = link(unit, settings)
  const library = createLibrary(settings)
  return (data) => {
    const run: Run = { settings, library, stepsLeft: settings.limits.steps, depth: 0, compiled: 0, absent: null }
    try {
      return render(run, { parent: null, value: data, index: 0, count: 0 }, null, '')
    } catch (error) {
      if (!(error instanceof RangeError && EXHAUSTED.test(error.message))) throw error
      const reason = `Rendering passed a limit of JavaScript itself: ${error.message}`
      throw new TemplateError(reason, unit.origin, { line: 1, column: 1 }, { cause: error })
    }
  }
}

/** The JavaScript that `compile` runs for this template, for reading. Partials are compiled apart from it. */
export function generateCode(source: string, options: CompileOptions = {}): string {
  const settings = settingsFrom(options)
  return generate(rootUnit(source, settings), settings).code
}

function rootUnit(source: string, { file }: Settings): Unit {
  const origin = originOf(source, file)
  return unitOf(origin, parseOrigin(origin))
}
