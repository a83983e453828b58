import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { readDate } from '../../../src/content/pages/text/dates.js'
import { readDocument, tidyBody, writeDocument } from '../../../src/content/pages/text/document.js'
import { composeBody, htmlOf } from '../../../src/content/pages/text/html.js'
import { tidyName } from '../../../src/content/pages/text/names.js'
import { addressOf, DEFAULT_PERMALINK } from '../../../src/content/pages/text/permalink.js'
import { snippetOf } from '../../../src/content/pages/text/snippet.js'
import { summaryOf } from '../../../src/content/pages/text/summary.js'

describe('front matter', () => {
  it.each([
    ['absent', 'Text', {}],
    ['empty', '---\n---\nText', {}],
    ['only a comment', '---\n# nothing\n---\nText', {}],
    ['closed by dots', '---\na: 1\n...\n\nText\n', { a: 1 }],
    ['with CRLF and a byte-order mark', '\uFEFF---  \r\na: b --- c\r\n---\r\nText\r\n', { a: 'b --- c' }],
    ['JSON', '{\n\t"a": "}",\n\t"b": { "c": [1] }\n}\nText', { a: '}', b: { c: [1] } }],
    ['JSON between dashes', '---\n{ "a": true }\n---\nText', { a: true }],
    [
      'with numbers that would read differently',
      '---\na: 3.10\nb: 007\nc: 2013\n---\nText',
      { a: '3.10', b: '007', c: 2013 },
    ],
    ['running on at the margin', '---\na: "b\nc"\nd: [\n  e,\nf\n]\n---\nText', { a: 'b c', d: ['e', 'f'] }],
    ['with a key twice', '---\na: 1\na: 2\n---\nText', { a: 2 }],
  ])('is read when it is %s', (_, text, metadata) => {
    expect(readDocument(text, 'a.md')).toEqual({ metadata, body: 'Text' })
  })

  it('leaves a body that starts with a template tag alone', () => {
    expect(readDocument('{{# posts }}', 'a.md')).toEqual({ metadata: {}, body: '{{# posts }}' })
  })

  it.each([
    ['---\ntitle: fine\nsub: a: b\n---\n', 3],
    ['\n---\ntags:\n\t- a\n---\n', 4],
    ['---\n- a list\n---\n', 2],
    ['---\ntitle: "never closed\nnext: "b"\n---\n', 2],
  ])('names the line of the fault in %j', (text, line) => {
    expect(() => readDocument(text, 'a.md')).toThrow(`a.md:${line}:`)
  })

  it('reads back whatever it wrote', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab 01.:#-"\'{}\n\té', '---', '...', '\n---\n') })
    const metadata = fc.dictionary(text, fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null), fc.array(text)))
    fc.assert(
      fc.property(metadata, text.map(tidyBody), (metadata, body) => {
        expect(readDocument(writeDocument({ metadata, body }), 'a.md')).toEqual({ metadata, body })
      }),
      { seed: 6, numRuns: 300 },
    )
  })
})

describe('a date', () => {
  it.each([
    ['2017-2-5', '2017-02-05 00:00:00', undefined],
    ['2014-11-05 23:48:22 -0800', '2014-11-05 23:48:22', -480],
    ['2010-01-10T13:07:09.5+05:30', '2010-01-10 13:07:09', 330],
    ['2010-01-10 9:07 pm PST', '2010-01-10 21:07:00', -480],
    ['2010-01-10 09:07:00 Europe/Berlin', '2010-01-10 09:07:00', undefined],
    ['Tue, 3 Jan 2012 10:00:00 GMT', '2012-01-03 10:00:00', 0],
    ['January 3rd, 2012', '2012-01-03 00:00:00', undefined],
    ['2012/01/03', '2012-01-03 00:00:00', undefined],
    [20120103, '2012-01-03 00:00:00', undefined],
    ['3.1.2012', '2012-01-03 00:00:00', undefined],
    ['25/12/2012', '2012-12-25 00:00:00', undefined],
  ])('written %s keeps its own day', (written, moment, offset) => {
    const date = readDate(written)
    expect([`${date?.day} ${date?.time}`, date?.offset]).toEqual([moment, offset])
  })

  it.each(['01/02/2024', '2023-02-30', '2023-13-01', '2023-01-01 25:00', 'soon', '2023'])(
    'written %s is not guessed at',
    (written) => {
      expect(readDate(written)).toBeUndefined()
    },
  )
})

describe('a permalink', () => {
  const page = {
    name: 'drinks/2009-04-09-tea',
    title: 'Grüner Tee & more',
    metadata: { categories: ['Food/Hot Drinks', 'dairy'], room_name: 'Back Room' },
  }

  it.each([
    [DEFAULT_PERMALINK, '/pages/posts/drinks/2009-04-09-tea'],
    ['/:year/:month/:day/:title', '/2009/04/09/grüner-tee-more'],
    ['/:i_month-:i_day/:slug.html', '/4-9/tea.html'],
    ['/:year_:slug', '/2009_tea'],
    ['/:categories/:slug/', '/food/hot-drinks/tea/'],
    [':path/:filename', '/posts/drinks/2009-04-09-tea'],
    ['/:relative_path/:room_name/:missing/:constructor/x', '/drinks/back-room/x'],
    ['preserve', '/posts/drinks/2009-04-09-tea.html'],
    ['legacy/123/My%20Page', '/legacy/123/My Page'],
    ['//elsewhere.example/../a', '/elsewhere.example/a'],
  ])('%s gives %s', (format, address) => {
    expect(addressOf(page, 'posts', format)).toBe(address)
  })

  it("of the page's own wins over the collection's", () => {
    expect(addressOf({ ...page, metadata: { permalink: '/tea' } }, 'posts', '/:title')).toBe('/tea')
  })

  it('puts an index at its folder', () => {
    expect(addressOf({ name: 'rooms/index', title: '', metadata: {} }, 'docs', '/:path/:filename')).toBe('/docs/rooms')
  })
})

it.each([
  ['../../etc/passwd', 'etc/passwd'],
  [' Rooms\\Back room? ', 'Rooms/Back-room-'],
  ['_drafts/.hidden', 'drafts/hidden'],
])('the name %j is stored as %j', (typed, name) => {
  expect(tidyName(typed)).toBe(name)
})

describe('a summary', () => {
  const text = '## Lead\n\nOne\ntwo\n\n- three\n- four\n\n## Second\n\nFive\n\n## Third\n\nSix'
  it.each([
    ['lines', 1, 'Lead One two'],
    ['lines', 3, 'Lead One two three four'],
    ['lines', 99, 'Lead One two three four Second Five Third Six'],
    ['heading', 1, 'Lead One two three four'],
    ['heading', 2, 'Lead One two three four Second Five'],
  ] as const)('by %s %i is whole elements', (by, count, words) => {
    const summary = summaryOf(htmlOf(text, 'markdown'), { by, count })
    expect(summary.match(/(?<=^|>|\n)\w+/g)?.join(' ')).toBe(words)
    expect(summary).toMatch(/<\/(p|ul)>$/)
  })

  it('is the marked element wherever that stands', () => {
    const html = htmlOf('First\n\n> <span class="x summary">Short</span>', 'markdown')
    expect(summaryOf(html, { by: 'lines', count: 1 })).toBe('<span class="summary">Short</span>')
  })

  it.each([
    '<p><a href="java id=" title="script:alert(1)">x</a></p>',
    '<p title="a id=" lang=" style=position:fixed x=">x</p>',
    '<p>Write <code>a id="b"</code></p>',
  ])('drops ids and leaves what only looks like one: %s', (typed) => {
    const html = htmlOf(typed, 'html')
    expect(summaryOf(html.replace('<p', '<p id="text-a"'), { by: 'lines', count: 1 })).toBe(html)
  })
})

it('a body leaves out its title, starts at h2 and has anchors that its own links reach', () => {
  const { content, sections } = composeBody(htmlOf('# Keys\n\n[go](#a--b)\n\n# A & B\n\n## A & B', 'markdown'), 'Keys')
  expect(content).toBe(
    '<p><a href="#text-a--b">go</a></p>\n<h2 id="text-a--b">A &amp; B</h2>\n<h3 id="text-a--b-1">A &amp; B</h3>',
  )
  expect(sections.map(({ title, nested }) => [title, nested])).toEqual([
    ['A & B', false],
    ['A & B', true],
  ])
})

it('a heading whose title attribute ends like an id still gets its anchor', () => {
  const { content, sections } = composeBody(htmlOf('<h2 title="a id=" lang="en">Keys</h2>', 'html'), 'Doors')
  expect(content).toBe('<h2 title="a id=" lang="en" id="text-keys">Keys</h2>')
  expect(sections[0].id).toBe('text-keys')
})

it('a snippet marks words whose length changes when they are folded', () => {
  const hits = snippetOf('Große Straße, ΟΔΟΣ', ['strasse', 'οδοσ']).filter(({ hit }) => hit)
  expect(hits.map(({ text }) => text)).toEqual(['Straße', 'ΟΔΟΣ'])
})
