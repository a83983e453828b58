import type { Plugin } from 'esbuild'
import { suggest } from '../../text/nearest.js'
import type { Files, SourceFile } from '../files.js'
import { type Findings, raise } from '../findings.js'
import { bundle } from './bundle.js'
import { scopeCss } from './scope.js'

export interface Sheets {
  /** Inherited ones first. */
  files: SourceFile[]
  scopeClass: string
  /** The names in assets/, and their folder as seen from the style's URL. */
  assets: { names: string[]; folder: string }
}

/** One scoped style sheet. Browsers skip a property that they do not know, so such a slip is only a finding. */
export async function buildStyle(
  tree: Files,
  { files, scopeClass, assets }: Sheets,
  findings: Findings,
): Promise<string | undefined> {
  const own = files.at(-1)
  if (!own) return undefined
  const { code, warnings } = await bundle(tree, own, {
    stdin: { contents: files.map(({ path }) => `@import ${JSON.stringify(path)};`).join(''), loader: 'css' },
    minifyWhitespace: true,
    // With nesting written out, each selector ends in the element that it styles.
    supported: { nesting: false },
    plugins: [assetUrls(assets)],
  })
  try {
    const scoped = scopeCss(code, scopeClass, own.path)
    findings.push(...warnings)
    return scoped
  } catch (error) {
    // The warnings are about the same fault, and know its line.
    raise(warnings)
    throw error
  }
}

function assetUrls({ names, folder }: Sheets['assets']): Plugin {
  return {
    name: 'asset-urls',
    setup({ onResolve }) {
      onResolve({ filter: /./ }, ({ path, kind }) => {
        if (kind !== 'url-token') return undefined
        if (/^([a-z][a-z\d+.-]*:|[/#])/i.test(path)) return { path, external: true }
        const [, name = '', suffix] = /^(?:\.\.?\/)*(?:assets\/)?([^?#]*)(.*)$/s.exec(path) ?? []
        if (names.some((known) => known === name || encodeURI(known) === name))
          return { path: `${folder}/${name}${suffix}`, external: true }
        const fix = names.length > 0 ? suggest(name, names) : 'Add it there.'
        return { errors: [{ text: `There is no "${name}" in assets/`, notes: [{ text: fix }] }] }
      })
    },
  }
}
