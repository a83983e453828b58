import { decodeHTML } from 'entities'
import sharp from 'sharp'
import { type Answer, type Client, createClient } from '../../support/client.js'

export const PASSWORD = 'a long enough phrase'

/** The browser that got this answer, with the sign-in cookie that it set. */
export function browserAfter(site: { url: string }, answer: Answer): Client {
  return createClient(site.url, /\bmullion=([\w-]+)/.exec(answer.headers.getSetCookie().join())?.[1])
}

export async function whoIs(client: Client): Promise<string | undefined> {
  return (await client.api('GET', '/me')).body.username
}

/** The token or link that a page shows once. */
export function secretOn({ text }: Answer): string {
  return decodeHTML(/id="secret"[^>]* value="([^"]*)"/.exec(text)?.[1] ?? '')
}

export function tokenIn(link: string): string {
  return link.split('token=')[1] ?? ''
}

/** The error at each field of a form. */
export function errorsOn({ text }: Answer): Record<string, string> {
  const errors = [...text.matchAll(/id="field-(\w+)-error">([^<]*)/g)]
  return Object.fromEntries(errors.map(([, name, error = '']) => [name, decodeHTML(error)]))
}

export async function pictureFile(): Promise<File> {
  const picture = sharp({ create: { width: 40, height: 30, channels: 3, background: 'teal' } })
  return new File([new Uint8Array(await picture.png().toBuffer())], 'me.png')
}

/** For a step that only sets a test up. */
export function done(answer: Answer): Answer {
  if (answer.status >= 400) throw new Error(`Setting up failed with ${answer.status}: ${answer.text.slice(-2000)}`)
  return answer
}
