import { relative } from 'node:path'

/** From the working folder if it lies below it, and otherwise whole. */
export function shortPath(path: string): string {
  const short = relative(process.cwd(), path)
  return short.startsWith('..') ? path : short
}
