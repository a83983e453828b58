import { extname, posix, resolve } from 'node:path'
import { type BuildFailure, type BuildOptions, build, type Loader, type Message, type Plugin, stop } from 'esbuild'
import { type Files, readText, type SourceFile } from '../files.js'
import { asSentence, type Findings, noting, raise } from '../findings.js'
import type { Finding } from '../types.js'

export interface Bundle {
  code: string
  map: string | undefined
  warnings: Finding[]
}

const LOADERS: Record<string, Loader> = {
  '.ts': 'ts',
  '.mts': 'ts',
  '.js': 'js',
  '.mjs': 'js',
  '.cjs': 'js',
  '.css': 'css',
  '.json': 'json',
}

let users = 0

/** Runs `work`, then ends esbuild's process, which would otherwise idle beside the server for good. */
export async function withBundler<T>(work: () => Promise<T>): Promise<T> {
  users++
  try {
    return await work()
  } finally {
    if (--users === 0) await stop()
  }
}

/** Compiles in memory. `blamed` takes the faults that have no place in any file. */
export async function bundle(tree: Files, blamed: SourceFile, options: BuildOptions): Promise<Bundle> {
  const faults: Findings = []
  const located = (message: Message): Finding => findingOf(message, blamed)
  try {
    const { outputFiles, warnings } = await build({
      bundle: true,
      outfile: 'bundle',
      logLevel: 'silent',
      charset: 'utf8',
      // A tsconfig.json that happens to lie above the site's folder must not change what a widget means.
      tsconfigRaw: {},
      ...options,
      plugins: [...(options.plugins ?? []), cascade(tree, faults)],
      write: false,
    })
    raise(faults)
    const text = (map: boolean): string | undefined =>
      outputFiles.find(({ path }) => path.endsWith('.map') === map)?.text
    return { code: text(false) ?? '', map: text(true), warnings: warnings.map(located) }
  } catch (error) {
    raise(faults.length > 0 ? faults : ((error as BuildFailure).errors?.map(located) ?? []))
    throw error
  }
}

/** Takes a widget's imports through the cascade, and reads its files in whatever encoding they were saved. */
function cascade(tree: Files, faults: Findings): Plugin {
  const keys = new Map([...tree].map(([key, { path }]) => [path, key]))
  return {
    name: 'cascade',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./ }, ({ path, importer, kind }) => {
        if (keys.has(path)) return { path }
        const from = keys.get(importer)
        if (!from || !(path.startsWith('.') || kind === 'import-rule')) return undefined
        const file = moduleAt(tree, posix.join(from, '..', path))
        return file && { path: file.path }
      })
      onLoad({ filter: /./, namespace: 'file' }, ({ path }) => {
        const [file, loader] = [tree.get(keys.get(path) ?? ''), LOADERS[extname(path)]]
        return file && loader ? { contents: noting(faults, () => readText(file)) ?? '', loader } : undefined
      })
    },
  }
}

/** The script that a path means, with or without an extension. The site's .js wins over a bundled .ts. */
export function moduleAt(files: Files, path: string): SourceFile | undefined {
  const stem = path.replace(/\.[jt]s$/, '')
  const found = [path, `${stem}.ts`, `${stem}.js`].flatMap((key) => files.get(key) ?? [])
  return found.find(({ bundled }) => !bundled) ?? found[0]
}

function findingOf({ text, location, notes }: Message, blamed: SourceFile): Finding {
  const inFile = location && !location.file.startsWith('<')
  const column = inFile ? Buffer.from(location.lineText).subarray(0, location.column).toString().length + 1 : 1
  const fix = text.startsWith('Could not resolve')
    ? "Check the path, or install the package in the site's folder."
    : notes[0]?.text
  return {
    code: 'compile-error',
    file: inFile ? resolve(location.file) : blamed.path,
    line: inFile ? location.line : 1,
    column,
    reason: asSentence(text),
    fix: fix && /[.?]$/.test(fix) ? fix : 'Correct the code here.',
  }
}
