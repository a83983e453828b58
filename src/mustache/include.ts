import { quote } from './error.js'
import { descend, fail, type Overrides, type Render, type Run, type Scope, type Site, spend } from './run.js'
import { suggestion } from './suggestion.js'
import type { BlockNode, PartialNode } from './tree.js'

const LONGEST_NAME = 1024
/** Looking for a partial may mean asking the file system. */
const STEPS_TO_SEEK = 200

/** Appends the partial or the parent called `name`. */
export function include(
  run: Run,
  site: Site<PartialNode>,
  scope: Scope,
  overrides: Overrides | null,
  out: string,
  name: string,
): string {
  const render = site.render ?? seek(run, site, name)
  if (render === undefined) return out
  const inner = site.node.children.length === 0 ? overrides : { parent: site, outer: overrides }
  return descend(run, site, render, scope, inner, out)
}

/** Appends the outermost override of a block. Gives null when there is none, and the default content applies. */
export function override(
  run: Run,
  site: Site<BlockNode>,
  scope: Scope,
  overrides: Overrides | null,
  out: string,
): string | null {
  const { name, standalone } = site.node
  let block: BlockNode | undefined
  let winner: Overrides | undefined
  for (let level = overrides; level !== null; level = level.outer) {
    const { children } = level.parent.node
    spend(run, site, children.length)
    const match = children.findLast((child) => child.name === name)
    if (match) [block, winner] = [match, level]
  }
  if (!block || !winner) return null
  if (block.children.length === 0) return standalone ? out : out + site.indent
  // An override sees the overrides in force where it was written, so a parent can be used inside its own block.
  return descend(run, site, run.library.override(run, site, winner.parent, block), scope, winner.outer, out)
}

function seek(run: Run, site: Site<PartialNode>, name: string): Render | undefined {
  if (name === '' || run.absent?.has(name)) return undefined
  const render = name.length > LONGEST_NAME ? undefined : run.library.partial(run, site, name)
  if (render) {
    if (site.node.dynamic === null) site.render = render
    return render
  }
  const { strict, partials } = run.settings
  if (strict) fail(site, `Missing partial ${quote(name)}${suggestion(name, partials.list())}`)
  spend(run, site, STEPS_TO_SEEK)
  if (name.length <= LONGEST_NAME) run.absent = (run.absent ?? new Set<string>()).add(name)
  return undefined
}
