import { z } from 'zod'
import { VISIBILITIES } from '../../accounts/access.js'
import { timeZoneSchema } from '../../accounts/locale-input.js'
import { lineSchema } from '../../accounts/names.js'

export const LONGEST = { title: 300, location: 500, description: 20_000 }

const moment = z.string().trim().max(40)

export const newEventSchema = z.strictObject({
  title: lineSchema(LONGEST.title).min(1),
  start: moment
    .min(1)
    .describe('`2030-05-11` for a whole day, `2030-05-11T18:00` in `timeZone`, or an instant with `Z` or an offset'),
  end: moment
    .nullish()
    .describe('Written like `start`. Of whole days, the last one. Unless given: one hour, or one day'),
  timeZone: timeZoneSchema.optional().describe("Of times that have no offset. Unless given: the caller's"),
  location: lineSchema(LONGEST.location).optional(),
  description: z.string().trim().max(LONGEST.description).optional().describe('Markdown'),
  visibility: z.enum(VISIBILITIES).optional(),
  starred: z.boolean().optional(),
})

export const eventChangeSchema = newEventSchema.partial().extend({
  updatedAt: z.iso.datetime().optional().describe('As you read it. If the event has changed since, nothing is stored'),
})
