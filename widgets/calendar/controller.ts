import { defineWidget } from 'mullion/widget'
import { agenda } from './agenda.js'
import { addDays, readDay } from './days.js'
import type { Context } from './gather.js'
import { grid } from './grid.js'

export default defineWidget({
  async load(context: Context) {
    const { options, params, link } = context
    if (options.urls.length === 0) return { events: [], unset: true }

    const ranged = params.from !== undefined || params.to !== undefined
    const monthly = !ranged && (params.view ?? (params.month ? 'month' : options.view)) === 'month'
    const views = { monthly, agenda_url: link({ view: 'agenda' }), month_url: link({ view: 'month' }) }
    return { views, ...(await (ranged ? range(context) : monthly ? grid(context) : agenda(context))) }
  },
})

/** `from` is today unless given, and `to` a year after `from`. */
function range(context: Context): Promise<object> | object {
  const { params, format, now, t } = context
  const from = readDay(params.from ?? format.day(now))
  const to = from && readDay(params.to ?? addDays(from, 365))
  if (from && to && from <= to) return agenda(context, { from, to })
  return { events: [], sources: { ...context.sources([]), notices: [t('bad_range')] } }
}
