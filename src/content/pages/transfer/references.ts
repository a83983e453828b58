import { posix } from 'node:path'
import { encodeAddress, pathOf } from '../text/permalink.js'
import type { Folder } from './folder.js'
import { outsideCode } from './outside-code.js'
import type { Home } from './plan.js'

interface Site {
  folder: Folder
  home?: Home
}

/** Each has what stands before the target, and the target. In kramdown, one in brackets may hold spaces. */
const REFERENCES = [
  /(\]\(\s*<)([^<>\n]+)/g,
  /(\]\([ \t]*)((?:[^\s<>()]|\([^\s()]*\)| +(?=[^\s"')]))+)/g,
  /(\b(?:href|src)=")([^"]+)/g,
  /(\b(?:href|src)=')([^']+)/g,
  /^( {0,3}\[[^\]\n]+\]:[ \t]*<?)([^\s<>]+)/gm,
]

/** Gives `change` the target of each link and picture outside code. It answers with a new one, or leaves it. */
export function changeTargets(text: string, change: (target: string) => string | undefined): string {
  const replace = (_: string, opening: string, target: string): string => opening + (change(target) ?? target)
  return outsideCode(text, (prose) => REFERENCES.reduce((result, pattern) => result.replace(pattern, replace), prose))
}

/** The path that a link or a picture names, without the site's own origin and sub-path. Undefined if it leads elsewhere. */
export function pathWithin({ home }: Site, target: string): string | undefined {
  const origin = /^(?:https?:)?\/\/([^/]*)/i.exec(target)
  if (origin ? origin[1]?.toLowerCase() !== home?.host : /^[a-z][\w+.-]*:/i.test(target)) return undefined
  const path = pathOf(target.slice(origin?.[0].length).replace(/[?#].*/, '')) || '/'
  const base = home?.base ?? ''
  if (`${path}/`.startsWith(`${base}/`)) return path.slice(base.length) || '/'
  return origin ? undefined : path
}

/** The folder's file at a path, which is sought from `source` and then from the top of the site. */
export function fileAt({ folder, home }: Site, source: string, path: string): string | undefined {
  const starts = [...(path.startsWith('/') ? [] : [posix.dirname(source)]), ...(home?.roots ?? ['.'])]
  return starts.map((start) => posix.join(start || '.', path)).find(folder.has)
}

/** An address that can stand in Markdown's brackets and in an attribute's quotes. */
export function asLink(address: string): string {
  return encodeAddress(address).replace(/[()']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)
}
