import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { build } from 'esbuild'
import { PACKAGE_ROOT } from '../../src/package-root.js'
import { filesIn, writeOutput } from './output.js'

const SOURCE = join(PACKAGE_ROOT, 'src')
const DIST = join(PACKAGE_ROOT, 'dist')

/** dist/ mirrors src/ file by file, so that views, messages, routes and commands are found the same way in both. */
export async function buildServer(): Promise<void> {
  const files = filesIn(SOURCE).filter((file) => !/^client[\\/]|(^|[\\/])\./.test(relative(SOURCE, file)))
  const { outputFiles } = await build({
    entryPoints: files.filter((file) => file.endsWith('.ts')),
    outbase: SOURCE,
    outdir: DIST,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    write: false,
  })
  const copies = files
    .filter((file) => !file.endsWith('.ts'))
    .map((file) => ({ path: join(DIST, relative(SOURCE, file)), contents: readFileSync(file) }))
  writeOutput(DIST, [...outputFiles, ...copies])
}
