import { z } from 'zod'
import { Problem } from '../problem.js'
import { normalizeUrl } from '../text/address.js'
import { VISIBILITIES, type Visibility } from './access.js'
import { lineSchema, titleSchema } from './names.js'
import { JOINING, type Joining } from './owners.js'

const summarySchema = z
  .string()
  .overwrite((text) => text.replace(/\r\n?/g, '\n').trim())
  .max(2000)

const websiteSchema = z
  .string()
  .trim()
  .max(2000)
  .overwrite((typed) => normalizeUrl(typed) ?? typed)
  .refine((url) => url === '' || (/^https?:\/\//.test(url) && URL.canParse(url)), 'account.problem.bad_website')

/** Whatever is left out stays as it is. */
export const profileSchema = z
  .object({
    title: titleSchema,
    summary: summarySchema,
    location: lineSchema(100),
    website: websiteSchema,
    visibility: z.enum(VISIBILITIES),
  })
  .partial()

export const groupProfileSchema = profileSchema.extend({ joining: z.enum(JOINING).optional() })

/** A group that only members see is never open, or anyone who guessed its name could walk in. */
export function settleJoining(visibility: Visibility, chosen: Joining | undefined, current: Joining = 'open'): Joining {
  const joining = chosen ?? current
  if (visibility !== 'members' || joining !== 'open') return joining
  if (chosen) throw new Problem('invalid', 'group.problem.hidden_and_open', undefined, { field: 'joining' })
  return 'invitation'
}
