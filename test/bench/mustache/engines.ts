import { createRequire } from 'node:module'
import { compile } from '../../../src/mustache/index.js'
import type { Workload } from './workloads.js'

/** Does all that can be done ahead of time, and gives the function to be timed. */
type Prepare = (workload: Workload) => (data: unknown) => string

const require = createRequire(import.meta.url)

function compileEach<T>(partials: Record<string, string>, compileOne: (source: string) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(partials).map(([name, source]) => [name, compileOne(source)]))
}

export const PEERS: Record<string, Prepare> = {
  'mustache.js': ({ source, partials }) => {
    const mustache = require('mustache')
    mustache.parse(source)
    return (data) => mustache.render(source, data, partials)
  },
  'hogan.js': ({ source, partials }) => {
    const hogan = require('hogan.js')
    const template = hogan.compile(source)
    const compiled = compileEach(partials, (partial) => hogan.compile(partial))
    return (data) => template.render(data, compiled)
  },
  handlebars: ({ source, partials }) => {
    const handlebars = require('handlebars')
    // `compat` gives Mustache's look-up through outer contexts. It is slower, so only the table, which needs it, gets it.
    const options = { compat: source.includes('{{currency}}') }
    const template = handlebars.compile(source, options)
    const runtime = { partials: compileEach(partials, (partial) => handlebars.compile(partial, options)) }
    return (data) => template(data, runtime)
  },
  wontache: ({ source, partials }) => {
    const wontache = require('wontache')
    const template = wontache(source)
    const runtime = { partials: compileEach(partials, (partial) => wontache(partial)) }
    return (data) => template(data, runtime)
  },
}

export const ENGINES: Record<string, Prepare> = {
  'hand-written': ({ byHand }) => byHand,
  mullion: ({ source, partials }) => compile(source, { partials }),
  ...PEERS,
}
