import { z } from 'zod'
import { isTimeZone } from '../language/locale.js'
import { LANGUAGES, type Language } from '../language/messages.js'

export const languageSchema = z.enum(Object.keys(LANGUAGES) as Language[])

export const timeZoneSchema = z.string().trim().refine(isTimeZone, 'account.problem.bad_time_zone')

/** A form says "none" with the empty string, and the API with null. */
export function orNone<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | null> {
  return z.preprocess((value) => (typeof value === 'string' && value.trim() === '' ? null : value), schema.nullable())
}
