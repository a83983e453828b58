import { z } from 'zod'
import { VISIBILITIES } from '../../accounts/access.js'
import type { Card } from '../../accounts/cards.js'
import type { Urls } from '../../urls.js'

export const nameParams = z.object({ name: z.string() })

export const profileShape = z.object({
  name: z.string(),
  title: z.string(),
  summary: z.string(),
  location: z.string(),
  website: z.string(),
  visibility: z.enum(VISIBILITIES),
  url: z.string(),
  picture: z.string().nullable(),
})

export const nextShape = z.string().optional().describe('Send it as `after` for the next page')

export function presentProfile(url: Urls, card: Card): z.output<typeof profileShape> {
  const { name, title, summary, location, website, visibility, path, pictureId } = card
  const picture = pictureId && url.absolute(`/uploads/${pictureId}`)
  return { name, title, summary, location, website, visibility, url: url.absolute(path), picture }
}
