import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { build } from 'esbuild'
import { PACKAGE_ROOT } from '../../src/package-root.js'
import { type Output, writeOutput } from './output.js'

const STYLES = join(PACKAGE_ROOT, 'public/styles')
const CLIENT = join(PACKAGE_ROOT, 'src/client')
const BUILT = join(PACKAGE_ROOT, 'public/built')
const MODULES = join(PACKAGE_ROOT, 'node_modules')
const BUNDLED = { bundle: true, minify: true, write: false } as const

/** Icons that point along the line of text, and so are flipped in a right-to-left language. */
const MIRRORED = /^(arrow|chevrons?|corner-\w+|move|panel)-(left|right)|^(undo|redo|log-in|log-out|external-link|send)/

export async function buildBrowserFiles(): Promise<void> {
  const pages = namesIn(join(STYLES, 'pages'), '.css').map((name) => `@import "./pages/${name}" layer(pages);`)
  const sheets = namesIn(STYLES, '.css').filter((name) => name === 'edit.css')
  const scripts = namesIn(CLIENT, '.ts').map((name) => join(CLIENT, name))
  const results = await Promise.all([
    build({
      ...BUNDLED,
      stdin: { contents: ['@import "./app.css";', ...pages].join('\n'), resolveDir: STYLES, loader: 'css' },
      outfile: join(BUILT, 'app.css'),
    }),
    build({ ...BUNDLED, entryPoints: sheets.map((name) => join(STYLES, name)), outdir: BUILT }),
    build({ ...BUNDLED, entryPoints: scripts, outdir: BUILT, format: 'esm', target: 'es2022' }),
  ])
  const mark = { path: join(BUILT, 'mark.svg'), contents: readFileSync(join(PACKAGE_ROOT, 'public/mark.svg')) }
  writeOutput(BUILT, [...results.flatMap(({ outputFiles }) => outputFiles), mark, icons(), licences()])
}

/** All of Lucide, under old names too, since a site's own widgets may ask for any. */
function icons(): Output {
  const folder = join(MODULES, 'lucide-static/icons')
  const drawn = namesIn(folder, '.svg').map((file) => {
    const name = basename(file, '.svg')
    const shapes = readFileSync(join(folder, file), 'utf8')
      .replace(/^.*?<svg[^>]*>|<\/svg>/gs, '')
      .replace(/\s+/g, ' ')
      .replace(/ (?=<|\/>|$)/g, '')
    const classes = MIRRORED.test(name) ? 'icon mirrors' : 'icon'
    return [name, `<svg class="${classes}" viewBox="0 0 24 24" aria-hidden="true">${shapes}</svg>`]
  })
  return { path: join(BUILT, 'icons.json'), contents: Buffer.from(JSON.stringify(Object.fromEntries(drawn))) }
}

/** Of the libraries that the built files hold a copy of. */
function licences(): Output {
  const texts = ['idiomorph', 'lucide-static', 'sortablejs'].map(
    (name) => `${name}\n\n${readFileSync(join(MODULES, name, 'LICENSE'))}`,
  )
  return { path: join(BUILT, 'licences.txt'), contents: Buffer.from(texts.join('\n\n')) }
}

function namesIn(folder: string, extension: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith(extension))
    .sort()
}
