import fc from 'fast-check'
import { DomUtils, parseDocument } from 'htmlparser2'
import iconv from 'iconv-lite'
import MarkdownIt from 'markdown-it'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { normalizeUrl } from '../../src/text/address.js'
import { decodeText } from '../../src/text/decode.js'
import { splitFrontMatter } from '../../src/text/front-matter.js'
import { renderMarkdown } from '../../src/text/markdown.js'
import { nearest } from '../../src/text/nearest.js'
import { plainText, sanitizeHtml } from '../../src/text/sanitize.js'
import { FileError, readYaml, readYamlAs } from '../../src/text/yaml.js'

describe('decoding', () => {
  const western = 'name: “Café” – 5 €'
  const russian = 'Съешь же ещё этих мягких французских булок, да выпей чаю. Это обычный русский текст для проверки.'

  test.each(['utf-8', 'utf-16le', 'utf-16be'])('reads %s with and without a byte-order mark', (encoding) => {
    for (const addBOM of [true, false]) expect(decodeText(iconv.encode(western, encoding, { addBOM }))).toBe(western)
  })

  test.each([
    [western, 'windows-1252', {}],
    [western, 'windows-1252', { declared: 'latin1' }],
    [western, 'utf-8', { declared: 'iso-8859-1' }],
    ['日本語の文', 'shift_jis', { declared: '"Shift_JIS"' }],
    [russian, 'windows-1251', { fallback: 'detect' as const }],
  ])('reads %s from %s', (text, encoding, options) => {
    expect(decodeText(iconv.encode(text, encoding), options)).toBe(text)
  })

  test.each([
    ['Caf\xc3\xa9, it\x92s open', 'Café, it’s open'],
    ['\xe6\x97\xa5\xe6\x9c\xac \xa9 2030', '日本 © 2030'],
    ['\xd0\x9d\xd0\xbe\xd0\xb2\xd0\xbe\xd1...', 'Ново\uFFFD...'],
    ['\xef\xbb\xbfM\xfcnchen', 'München'],
    ['\x84gro\xdf\x93', '„groß“'],
  ])('reads the stray bytes in %j', (bytes, text) => {
    for (const declared of [undefined, 'iso-8859-1'])
      expect(decodeText(Buffer.from(bytes, 'latin1'), { declared, fallback: 'detect' })).toBe(text)
  })

  test.each([
    ['windows-1250', 'com', 'Wiadomości z kraju i ze świata, rozkład jazdy, książki'],
    ['iso-8859-2', 'pl', 'Książki'],
    ['windows-1250', 'cz', 'Jízdní řády'],
    ['windows-1257', 'lt', 'Orų prognozė'],
    ['shift_jis', 'jp', '天気予報'],
    ['euc-kr', 'kr', '오늘의 날씨'],
    ['windows-1252', 'cn', 'Wetter für München'],
    ['windows-1252', 'com', 'Café, crème, smørrebrød, Málaga'],
  ])('tells %s from a few words that link to .%s', (encoding, domain, words) => {
    const text = `<a href="http://example.${domain}/">${words}</a>`
    expect(decodeText(iconv.encode(text, encoding), { fallback: 'detect' })).toBe(text)
  })

  test('names the line of a code page that it may not guess', () => {
    expect(() => decodeText(Buffer.from('a\nb\xe9', 'latin1'), { fallback: 'refuse' })).toThrow('Line 2')
  })
})

test.each([
  [' example.org ', 'https://example.org/'],
  ['example.org:8080/a b', 'https://example.org:8080/a%20b'],
  ['HTTP://Example.org', 'http://example.org/'],
  ['//example.org', 'https://example.org/'],
  ['me@example.org', 'mailto:me@example.org'],
  ['JavaScript:alert(1)', undefined],
  ['java\nscript:alert(1)', undefined],
  ['data:80/x', undefined],
  ['just words', undefined],
])('the link %j is %j', (typed, url) => {
  expect(normalizeUrl(typed)).toBe(url)
})

test.each([
  ['<p onclick="x()" style="top:0" data-widget="1">a<script>b</script></p>', '<p>a</p>'],
  ['<a href="jav&#x61;script:x()">a</a>', '<a>a</a>'],
  ['<form action="/logout"><button>a</button></form>', 'a'],
  ['<h2 id="main" class="widget">a</h2><a href="#main">b</a>', '<h2 id="text-main">a</h2><a href="#text-main">b</a>'],
  ['<a href="/groups">a</a>', '<a href="/portal/groups">a</a>'],
])('%s is sanitised to %s', (html, clean) => {
  expect(sanitizeHtml(html, { base: '/portal' })).toBe(clean)
})

test('Markdown that skips the sanitiser holds nothing that it would change', () => {
  const pieces =
    '# |- |1. |> |*|**|~~|`|```\n|    |\n|\n\n|  \n|---|a|"|&|&lt;|\\|[a](/b)|[a](javascript:b)|![a](b)|a.org'
  const table = ['a|b\n-|-\n', 'a|b\n-:|-\n']
  const texts = fc.array(fc.constantFrom(...pieces.split('|'), ...table)).map((parts) => parts.join(''))
  const asRead = (html: string) => DomUtils.getOuterHTML(parseDocument(html))
  const parser = new MarkdownIt({ html: true, linkify: true })
  fc.assert(
    fc.property(texts, (text) => {
      expect(asRead(renderMarkdown(text, { base: '/portal' }))).toBe(
        asRead(sanitizeHtml(parser.render(text), { base: '/portal' })),
      )
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('Markdown is sanitised, and HTML can be reduced to its words', () => {
  const html = renderMarkdown('# A\n\n**b** &lt; <img src=x onerror=y()> c')
  expect(html).not.toContain('onerror')
  expect(plainText(html)).toBe('A b < c')
})

test.each([
  ['\uFEFF---\r\na: 1\r\n---\r\nb', { matter: 'a: 1\n', matterLine: 2, body: 'b', bodyLine: 4 }],
  ['---\n---\n', { matter: '', body: '', bodyLine: 3 }],
  ['---\nnever closed', { matter: undefined, body: '---\nnever closed' }],
])('front matter is split from %j', (text, split) => {
  expect(splitFrontMatter(text)).toMatchObject(split)
})

test.each([
  ['Supported-Owners', 'supported_owners'],
  ['nmae', 'name'],
  ['colour', undefined],
])('the nearest word to %s is %s', (word, meant) => {
  expect(nearest(word, ['name', 'supported_owners'])).toBe(meant)
})

describe('YAML', () => {
  test.each([
    ['a: 1\na: 2', 'f:2:1: This key appears twice.'],
    ['b:\n  - { 1: x, "1": y }', 'f:2:13: This key appears twice.'],
    ['a: 1\n<<: x', 'f:2:1: Merge sources must be maps'],
    ['a: b: c', 'Put quotes around a value'],
    ['a: &a [*a]', 'nested over 64 levels'],
    ['a: *b', 'f:1:4: '],
    ['a: x', 'f:1:4: "a" cannot be "x". Write a number.'],
  ])('%j is refused with its place', (text, message) => {
    expect(() => readYamlAs(z.object({ a: z.number() }), text, 'f')).toThrow(message)
  })

  test.each([
    ['[', 'f:1:65: This is nested over 64 levels deep.'],
    [']', 'over 100000 keys, values and marks'],
    ['- 1\n', 'f:25001:1: This has over 100000 keys, values and marks.'],
  ])('a flood of %j is refused before it is parsed', (piece, message) => {
    expect(() => readYaml(piece.repeat(200_000), 'f')).toThrow(message)
  })

  test.each([
    ['```yaml\r\na: 1\r\n```\r\n', { a: 1 }],
    ['a:\n\u00a0\u00a0-\u00a0b:\u00a0c\u00a0d', { a: [{ b: 'c\u00a0d' }] }],
    ['a: |\n  \u00a0x\n  Note:\u00a0y\nb:\u00a01', { a: '\u00a0x\nNote:\u00a0y\n', b: 1 }],
  ])('%j, pasted from a web page, reads as it looks', (text, value) => {
    expect(readYaml(text, 'f').value).toEqual(value)
  })

  test('any text gives a value or a located error', () => {
    const unit = fc.constantFrom(...'a:-[]{}"\'&*!|>#?,% \t\n', ': ', '<<', '!!set ', '!!binary ')
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 30 }), (text) => {
        try {
          readYaml(text, 'f')
        } catch (error) {
          expect(error).toBeInstanceOf(FileError)
        }
      }),
      { seed: 4, numRuns: 2000, examples: [['<<: a'], ['a: { <<: [1] }']] },
    )
  })
})
