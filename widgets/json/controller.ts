import { defineWidget, type LoadContext, type Size } from 'mullion/widget'
import { outline } from './outline.js'

interface Options {
  url: string
  template: string
  header: string
  secret?: string
  minutes: number
}

export default defineWidget({
  async load(context: LoadContext<Options>) {
    const { options, size, format, now, t } = context
    if (!options.url) return { unset: true }

    const headers = options.secret ? { [options.header || 'Authorization']: options.secret } : undefined
    const copy = await context.fetch(options.url, { headers, maxAge: options.minutes * 60 })
    const sources = context.sources([copy])
    if (!copy.fetchedAt) return { sources }

    // The answer may hold more than the template shows, so it is never passed on whole.
    if (!options.template?.trim()) {
      const names = context.viewer?.admin ? outline(copy.value) : []
      return { sources, untemplated: true, names, any_names: names.length > 0 }
    }
    const html = context.template(options.template, withSize(copy.value, size)).trim()
    const age = format.relative(copy.fetchedAt, now)
    return { sources, html, blank: !html, updated: copy.notice ? null : t('updated', { host: copy.host, age }) }
  },
})

/** Adds `-small`, `-wide`, `-tall` or `-full` to a copy of the answer. */
function withSize(value: unknown, size: Size): unknown {
  const flag = { [`-${size}`]: true }
  if (Array.isArray(value)) return Object.assign([...value], flag)
  return typeof value === 'object' ? { ...value, ...flag } : value
}
