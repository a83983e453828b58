import { fail, type Run, type Site, spend, tooLong } from './run.js'

/** A value as text, not yet escaped. */
export function formatValue(run: Run, site: Site, value: unknown): string {
  if (value === null || value === undefined) return ''
  const { format, limits } = run.settings
  const text = format ? String(format(value) ?? '') : defaultFormat(run, site, value, 0)
  return text.length > limits.output ? tooLong(run, site) : text
}

/** As `String(value)`, but within the limits, and never a function's source or an error for odd objects. */
function defaultFormat(run: Run, site: Site, value: unknown, depth: number): string {
  if (value === null || value === undefined || typeof value === 'function') return ''
  if (Array.isArray(value)) return formatList(run, site, value, depth)
  if (typeof value === 'object' && typeof value.toString !== 'function') return '[object Object]'
  return String(value)
}

function formatList(run: Run, site: Site, list: unknown[], depth: number): string {
  const { limits } = run.settings
  if (depth > limits.depth) fail(site, `The value has lists nested past the depth limit of ${limits.depth}`)
  spend(run, site, list.length)
  let text = ''
  for (let index = 0; index < list.length; index++) {
    if (index > 0) text += ','
    if (Object.hasOwn(list, index)) text += defaultFormat(run, site, list[index], depth + 1)
    if (text.length > limits.output) tooLong(run, site)
  }
  return text
}
