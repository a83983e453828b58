import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import { VISIBILITIES } from '../../accounts/access.js'
import type { Owner } from '../../accounts/owners.js'
import { LONGEST } from '../../content/events/input.js'
import { YEARS } from '../../content/events/schedule.js'
import { spanOf } from '../../content/events/times.js'
import { wallClock } from '../../content/events/wall-clock.js'
import { DAY_MS } from '../../durations.js'
import { Problem, parseInput } from '../../problem.js'
import type { Event } from '../../store/types.js'
import { isAsShown, shownField } from '../changed-fields.js'
import { namedChoices, timeZoneChoices } from '../choices.js'
import { describeFields, type FieldSpec, type FormState, formOf } from '../forms.js'

const typed = z.string().trim().default('')
const time = typed.transform((text) =>
  text.replace(/^(\d\d?)(?:[.:](\d\d))?$/, (_, hour, minute = '00') => `${hour.padStart(2, '0')}:${minute}`),
)
const whenSchema = z.object({
  start: typed,
  startTime: time,
  end: typed,
  endTime: time,
  wholeDay: z.stringbool().default(false),
})

/** The form as the input of `createEvent` or `changeEvent`. */
export function eventFromForm(request: FastifyRequest): object {
  const form = formOf(request)
  const { title, location, description, visibility, timeZone, updatedAt } = form
  const given = { title, location, description, visibility, timeZone, ...(updatedAt && { updatedAt }) }
  // Anything else that changed meanwhile makes the form stale. A star does not.
  const starred = isAsShown(form, 'starred') ? undefined : form.starred === 'true'
  return { ...given, starred, ...momentsOf(parseInput(whenSchema, form)) }
}

function momentsOf({ start, startTime, end, endTime, wholeDay }: z.output<typeof whenSchema>): object {
  if (!start || wholeDay || (!startTime && !endTime)) return { start, end: end || null }
  if (!startTime) throw new Problem('invalid', 'events.problem.no_start_time', undefined, { field: 'startTime' })
  if (!endTime && end && end !== start) {
    throw new Problem('invalid', 'events.problem.no_end_time', undefined, { field: 'endTime' })
  }
  // From 22:00 to 01:00, with no last day given, runs into the next day.
  const lastDay = end || (endTime < startTime ? dayAfter(start) : start)
  return { start: `${start}T${startTime}`, end: endTime ? `${lastDay}T${endTime}` : null }
}

function dayAfter(day: string): string {
  return new Date(Date.parse(day) + DAY_MS).toJSON()?.slice(0, 10) ?? day
}

/** What views/events/form.mustache draws. */
export function describeEventForm(
  { t, locale }: FastifyRequest,
  owner: Owner,
  event: Event | undefined,
  state: FormState,
): object {
  const values: Record<string, unknown> = {
    visibility: 'public',
    timeZone: locale.timeZone,
    ...event,
    ...(event && whenOf(event, locale.timeZone)),
  }
  const field = (name: string, spec: Partial<FieldSpec> = {}): FieldSpec => ({
    name,
    label: t(`events.field.${name}`),
    value: values[name],
    ...spec,
  })
  const day = { type: 'date', min: `${YEARS.first}-01-01`, max: `${YEARS.last}-12-31` }
  const audiences = VISIBILITIES.filter(
    (name) => name !== 'members' || owner.kind !== 'site' || name === event?.visibility,
  )

  const specs = [
    field('title', { required: true, autofocus: !event, maxLength: LONGEST.title, autocomplete: 'off' }),
    field('wholeDay', { type: 'checkbox' }),
    field('start', { ...day, required: true }),
    field('startTime', { type: 'time' }),
    field('end', { ...day, hint: t('events.hint.end') }),
    field('endTime', { type: 'time', hint: t('events.hint.end_time') }),
    field('timeZone', { type: 'select', choices: timeZoneChoices(locale.timeZone), hint: t('events.hint.time_zone') }),
    field('location', { maxLength: LONGEST.location }),
    field('description', {
      type: 'textarea',
      rows: 6,
      maxLength: LONGEST.description,
      hint: t('events.hint.description'),
    }),
    field('visibility', {
      type: 'radio',
      choices: namedChoices(t, owner.kind === 'user' ? 'people.visibility' : 'group.visibility', audiences),
    }),
    field('starred', { type: 'checkbox', hint: t('events.hint.starred') }),
    shownField([field('starred')]),
  ]
  const fields = describeFields(specs, state)
  return {
    problem: state.problem,
    field: Object.fromEntries(specs.map(({ name }, index) => [name, fields[index]])),
    updatedAt: state.values?.updatedAt ?? event?.updatedAt.toISOString(),
  }
}

function whenOf(event: Event, timeZone: string): object {
  const span = spanOf(event)
  const split = (moment: string): string[] =>
    (event.wholeDay ? moment : wallClock(new Date(moment), timeZone).slice(0, 16)).split('T')
  const [[start, startTime], [end, endTime]] = [split(span.start), split(span.end)]
  return { start, startTime, end: end === start ? '' : end, endTime }
}
