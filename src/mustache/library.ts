import type { Origin } from './error.js'
import { generate } from './generate/unit.js'
import type { Unit } from './generate/writer.js'
import type { Settings } from './options.js'
import { originOf, parseOrigin } from './parse.js'
import { fail, type Library, type Render, type Run, type Site } from './run.js'
import { RUNTIME } from './runtime.js'
import type { SyntaxTree } from './tree.js'

/** In characters of source and generated code: the most that one render may compile, and that a template keeps. */
const COMPILE_BUDGET = 32_000_000

/** Indentation and escaping are compiled in, so the same text has one function for each way it is placed. */
type Variants = Map<string, Render>

export function createLibrary(settings: Settings): Library {
  const partials = new Map<string, { origin: Origin; tree: SyntaxTree; variants: Variants }>()
  const overrides = new Map<Site, Map<object, Variants>>()
  const lambdas = new Map<string, Render>()
  let kept = 0

  function build(run: Run, site: Site, unit: Unit, sourceLength: number): Render {
    const { render, size } = link(unit, settings)
    run.compiled += size + sourceLength
    if (run.compiled > COMPILE_BUDGET) fail(site, 'This render passed the limit on how much it may compile')
    kept += size + sourceLength
    if (kept > COMPILE_BUDGET) {
      for (const cache of [partials, overrides, lambdas]) cache.clear()
      kept = 0
    }
    return render
  }

  return {
    partial(run, site, name) {
      let partial = partials.get(name)
      if (!partial) {
        const text = settings.partials.read(name)
        if (text === undefined || text === null) return undefined
        const origin = typeof text === 'object' ? originOf(text.source, text.file) : originOf(text, name)
        partial = keep(partials, name, { origin, tree: parseOrigin(origin), variants: new Map() })
      }
      const { origin, tree, variants } = partial
      const key = site.escaping ? site.indent : `text${site.indent}`
      return (
        variants.get(key) ??
        keep(variants, key, build(run, site, unitOf(origin, tree, site.escaping, site.indent), origin.source.length))
      )
    },

    override(run, site, parent, block) {
      const blocks = overrides.get(parent) ?? keep(overrides, parent, new Map<object, Variants>())
      const variants = blocks.get(block) ?? keep(blocks, block, new Map<string, Render>())
      const known = variants.get(site.indent)
      if (known) return known
      const indentation = { remove: block.indent ?? '', add: site.indent }
      const unit = { origin: parent.origin, nodes: block.children, escaping: parent.escaping, indentation }
      return keep(variants, site.indent, build(run, site, unit, 0))
    },

    lambda(run, site, source, delimiters) {
      const key = `${site.escaping} ${delimiters.join(' ')} ${source}`
      const known = lambdas.get(key)
      if (known) return known
      const origin = { file: `${site.origin.file} (a lambda's result)`, source }
      return keep(
        lambdas,
        key,
        build(run, site, unitOf(origin, parseOrigin(origin, delimiters), site.escaping), source.length),
      )
    },
  }
}

/** A template without a content type of its own escapes as the one that includes it does. */
export function unitOf(origin: Origin, tree: SyntaxTree, escaping = true, indent = ''): Unit {
  return {
    origin,
    nodes: tree.children,
    indentation: { remove: '', add: indent },
    escaping: tree.contentType === null ? escaping : tree.contentType === 'html',
  }
}

export function link(unit: Unit, settings: Settings): { render: Render; size: number } {
  const { code, sites } = generate(unit, settings)
  const render: Render = new Function('runtime', 'sites', 'escape', code)(RUNTIME, sites, settings.escape)
  return { render, size: code.length }
}

function keep<Key, Value>(cache: Map<Key, Value>, key: Key, value: Value): Value {
  cache.set(key, value)
  return value
}
