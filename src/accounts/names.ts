import { z } from 'zod'
import { newId } from '../ids.js'
import { foldAccents } from '../text/fold.js'
import { clip } from '../text/shorten.js'

const LONGEST_NAME = 40
const LONGEST_TITLE = 100
const NAME = /^[a-z0-9]([a-z0-9._-]*[a-z0-9_])?$/

/** A user's or a group's name, as it stands in an address. */
export const nameSchema = z
  .string()
  .overwrite(normalizeName)
  .min(1)
  .max(LONGEST_NAME)
  .regex(NAME, 'account.problem.bad_name')

/** One line of text, such as a display name. */
export function lineSchema(longest: number): z.ZodString {
  return z
    .string()
    .overwrite((text) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim())
    .max(longest)
}

export const titleSchema = lineSchema(LONGEST_TITLE).min(1)

/** For a title from elsewhere, whose author cannot be asked for a shorter one. */
export function shortenTitle(title: string): string {
  return clip(title, LONGEST_TITLE)
}

/** A name as it is stored, from one as people type it: " @Amara ". */
export function normalizeName(typed: string): string {
  return typed.normalize('NFKC').trim().replace(/^@/, '').toLowerCase()
}

/** What lists search and sort by. It ends in the unique name, so it also marks a place in a list. */
export function searchNameOf(title: string, name: string): string {
  return `${foldAccents(title)} ${name}`
}

/** A valid name that is not taken, as close to `text` as may be: "Café Crew" gives `cafe-crew`, then `cafe-crew-2`. */
export async function freeName(
  text: string,
  fallback: string,
  isTaken: (name: string) => Promise<boolean>,
): Promise<string> {
  const stem = nameFrom(text) || fallback
  for (let count = 1; count < 10; count++) {
    const name = count === 1 ? stem : `${stem}-${count}`
    if (!(await isTaken(name))) return name
  }
  return `${stem}-${newId().slice(0, 7)}`
}

/** The empty string if the text has no Latin letter and no digit. */
export function nameFrom(text: string): string {
  return foldAccents(text)
    .replace(/[^a-z0-9._]+/g, '-')
    .slice(0, LONGEST_NAME - 8)
    .replace(/^[._-]+|[.-]+$/g, '')
}
