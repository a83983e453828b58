import { type Origin, TemplateError } from './error.js'
import type { Settings } from './options.js'
import type { BlockNode, Delimiters, PartialNode, Position, TemplateNode } from './tree.js'

/** The state of one render. */
export interface Run {
  readonly settings: Settings
  readonly library: Library
  stepsLeft: number
  depth: number
  /** How much this render has had to compile. */
  compiled: number
  /** Partials that were asked for and not found, so that each is sought once. */
  absent: Set<string> | null
}

/** Compiles what a render turns out to need, and remembers it. */
export interface Library {
  partial(run: Run, site: Site, name: string): Render | undefined
  override(run: Run, site: Site, parent: Site, block: BlockNode): Render
  lambda(run: Run, site: Site, source: string, delimiters: Delimiters): Render
}

/** One level of the context stack. */
export interface Scope {
  readonly parent: Scope | null
  value: unknown
  index: number
  /** The length of the list being looped over; 0 when the section is no loop. */
  readonly count: number
}

/** The parent tags that led here, innermost first. */
export interface Overrides {
  readonly parent: Site<PartialNode>
  readonly outer: Overrides | null
}

/** A tag in generated code, with what the runtime needs to know about it. */
export interface Site<Node extends TemplateNode = TemplateNode> {
  readonly origin: Origin
  readonly node: Node
  readonly escaping: boolean
  /** What goes before each line that a partial or an override brings to this place. */
  readonly indent: string
  /** The partial, once a fixed name has been found. */
  render: Render | undefined
}

/** Appends to `out`. Handing the output along lets any template check the length of the whole. */
export type Render = (run: Run, scope: Scope, overrides: Overrides | null, out: string) => string

interface Place {
  origin: Origin
  node: Position
}

export function fail({ origin, node }: Place, reason: string, options?: ErrorOptions): never {
  throw new TemplateError(reason, origin, node, options)
}

export function spend(run: Run, site: Place, steps: number): void {
  run.stepsLeft -= steps
  if (!(run.stepsLeft >= 0)) tooManySteps(run, site)
}

export function tooLong(run: Run, site: Place): never {
  fail(site, `The output passed the limit of ${run.settings.limits.output} characters`)
}

export function descend(
  run: Run,
  site: Site,
  render: Render,
  scope: Scope,
  overrides: Overrides | null,
  out: string,
): string {
  if (++run.depth > run.settings.limits.depth) tooDeep(run, site)
  const result = render(run, scope, overrides, out)
  run.depth--
  return result
}

function tooManySteps(run: Run, site: Place): never {
  fail(site, `Rendering passed the limit of ${run.settings.limits.steps} steps: look for loops inside loops`)
}

function tooDeep(run: Run, site: Place): never {
  fail(site, `Templates are nested past the depth limit of ${run.settings.limits.depth}: look for endless recursion`)
}
