import { createRequire, isBuiltin, SourceMap } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inspect } from 'node:util'
import { compileFunction, runInNewContext } from 'node:vm'
import type { Plugin } from 'esbuild'
import type { Controller } from '../../kit/controller.js'
import * as mustache from '../../mustache/index.js'
import { FileError, START } from '../../text/file-error.js'
import * as kit from '../../widget.js'
import type { Files, SourceFile } from '../files.js'
import { asSentence } from '../findings.js'
import { type Bundle, bundle } from './bundle.js'
import { checkController } from './controller-shape.js'

const IMPORT_SECONDS = 3
const OURS: Record<string, object> = { 'mullion/widget': kit, 'mullion/mustache': mustache }

const TIMED_OUT = { code: 'ERR_SCRIPT_EXECUTION_TIMEOUT' }

/** Controllers start one after another, so that one that loops does not use up another's time. */
let lastRun: Promise<unknown> = Promise.resolve()

/** Leaves Node's modules and ours to `require`, so that the result has no import statement and can be a function. */
const provided: Plugin = {
  name: 'provided',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[^./]/ }, ({ path, namespace }) => {
      if (!Object.hasOwn(OURS, path) && !isBuiltin(path)) return undefined
      return namespace === 'provided' ? { path, external: true } : { path, namespace: 'provided' }
    })
    onLoad({ filter: /./, namespace: 'provided' }, ({ path }) => ({
      contents: `module.exports = require(${JSON.stringify(path)})`,
    }))
  },
}

/**
 * Compiles and runs a controller. It is run as a function and not imported, because an import can be neither
 * interrupted nor forgotten: a loop would stop the server, and each reload would leak.
 */
export async function loadController(tree: Files, file: SourceFile): Promise<Controller> {
  const compiled = await bundle(tree, file, {
    stdin: { contents: `import * as found from ${JSON.stringify(file.path)}; deliverExports(found)` },
    platform: 'node',
    format: 'esm',
    target: `node${process.versions.node}`,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(file.path).href) },
    sourcemap: 'external',
    sourcesContent: false,
    plugins: [provided],
  })
  const running = lastRun.then(async () => checkController(await run(compiled.code, file), file.path))
  lastRun = running.catch(() => {})
  return running.catch((error: unknown) => {
    throw error instanceof FileError ? error : locate(error, compiled, file)
  })
}

function run(code: string, { path }: SourceFile): Promise<Record<string, unknown>> {
  const nodeRequire = createRequire(path)
  const require = (name: string): unknown => OURS[name] ?? nodeRequire(name)
  const body = `'use strict'; return (async () => {${code}\n})()`
  let timer: NodeJS.Timeout | undefined
  return new Promise<Record<string, unknown>>((deliver, reject) => {
    const module = compileFunction(body, ['require', 'deliverExports'], { filename: compiledName(path) })
    const start = (): Promise<void> => module(require, deliver)
    runInNewContext('start()', { start }, { timeout: IMPORT_SECONDS * 1000 }).catch(reject)
    timer = setTimeout(reject, IMPORT_SECONDS * 1000, TIMED_OUT)
  }).finally(() => clearTimeout(timer))
}

function compiledName(path: string): string {
  return `${path} (compiled)`
}

function locate(error: unknown, { map = '{}' }: Bundle, { path }: SourceFile): FileError {
  const { code, stack } = Object(error) as NodeJS.ErrnoException
  if (code === TIMED_OUT.code) {
    const reason = `Loading this took over ${IMPORT_SECONDS} seconds.`
    return new FileError(path, START, reason, 'Move slow work into load().', 'controller-hangs')
  }
  const [line = 0, column = 0] =
    String(stack)
      .split(`${compiledName(path)}:`)[1]
      ?.split(/\D/, 2)
      .map(Number) ?? []
  const entry = new SourceMap(JSON.parse(map)).findEntry(line - 1, column - 1)
  const [file, place] =
    'originalSource' in entry
      ? [resolve(decodeURI(entry.originalSource)), { line: entry.originalLine + 1, column: entry.originalColumn + 1 }]
      : [path, START]
  const reason = `Loading this threw ${asSentence(firstLineOf(error))}`
  return new FileError(file, place, reason, 'Correct it, or move the work into load().', 'controller-throws')
}

function firstLineOf(thrown: unknown): string {
  const text = thrown instanceof Error || typeof thrown === 'string' ? String(thrown) : inspect(thrown)
  return text.split('\n')[0] ?? ''
}
