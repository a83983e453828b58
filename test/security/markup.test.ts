import { Parser } from 'htmlparser2'
import { afterAll, expect, test } from 'vitest'
import { startSite } from '../support/site.js'
import { crawl, isHtml, seedsOf } from './crawl.js'
import { buildWorld } from './world.js'

/** It breaks out of an attribute, a title and a text area wherever it is not escaped. */
const MARKUP = `" evil=' evil='></title></textarea><b evil>`
/** Rendered as a template, the comment in the middle would vanish. */
const TAG = 'tag{{!c}}'

const site = await startSite()
afterAll(site.close)
const world = await buildWorld(site, (label) => MARKUP + TAG + label)
const { siteAdmin, member, visitor } = world.people
const typed = MARKUP + TAG
const searches = ['/people', '/groups', '/events', '/admin/users', '/pages/-/search'].map(
  (path) => `${path}?q=${encodeURIComponent(typed)}`,
)
const answers = [
  ...(await crawl(site.url, siteAdmin, [...seedsOf(world), ...searches])),
  ...(await Promise.all(
    [
      '/',
      '/groups/choir',
      '/people/mei?edit=user',
      '/settings/profile',
      '/settings/tokens',
      `/people/mei/pages/-/page/${world.writings.pages['mei draft']}`,
    ].map(async (path) => [path, await member.get(path)] as const),
  )),
]

function read(html: string): { injected: boolean; words: string } {
  const page = { injected: false, words: '' }
  const parser = new Parser({
    onattribute(name, value) {
      page.injected ||= name.startsWith('evil')
      page.words += ` ${value} `
    },
    ontext(text) {
      page.words += text
    },
  })
  parser.end(html)
  return page
}

test('markup in any field stays text on every page', () => {
  for (const unescaped of [`<a title="${typed}">`, `<a title='${typed}'>`, `<title>${typed}`])
    expect(read(unescaped).injected).toBe(true)
  const pages = answers.filter(([, answer]) => isHtml(answer))
  expect(pages.filter(([, { status, text }]) => status >= 500 || read(text).injected).map(([path]) => path)).toEqual([])
})

test('a tag in any field is shown as it was typed, and never run', () => {
  const words = answers.map(([, answer]) => (isHtml(answer) ? read(answer.text).words : answer.text)).join()
  const readable = [...world.labels].filter(([, audience]) => audience !== 'NOBODY').map(([label]) => label)
  expect(readable.filter((label) => !words.includes(TAG + label))).toEqual([])
  expect(readable.filter((label) => words.includes(`tag${label}`))).toEqual([])
})

test('what a refused form shows again is text too', async () => {
  const names = [
    'username',
    'displayName',
    'title',
    'name',
    'summary',
    'website',
    'location',
    'start',
    'embedHosts',
    'next',
    'back',
  ]
  const fields = { ...Object.fromEntries(names.map((name) => [name, typed])), password: 'x' }
  const refused = [
    ...['/login', '/signup'].map((path) => visitor.post(path, fields)),
    ...['/admin', '/groups/new', '/groups/choir/members', '/settings/profile', '/events/new'].map((path) =>
      siteAdmin.post(path, fields),
    ),
  ]
  for (const { status, text } of await Promise.all(refused)) {
    expect([401, 404, 422]).toContain(status)
    expect(read(text)).toEqual({ injected: false, words: expect.stringContaining(typed) })
  }
})
