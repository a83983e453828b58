import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import type { Feed } from '../../src/kit/outside.js'
import { readDate } from '../../src/outside/feeds/dates.js'
import { feedsOf } from '../../src/outside/feeds/discover.js'
import { readFeed } from '../../src/outside/feeds/read.js'
import { headlines, rss } from './documents.js'

const url = 'https://gazette.example/news/feed.xml'
const read = (body: string | Buffer, contentType: string | null = null): Promise<Feed> =>
  readFeed({ url, contentType, body: Buffer.from(body) })
const titlesOf = async (feed: Promise<Feed>): Promise<string[]> => (await feed).items.map(({ title }) => title)
const atom = (entry: string): string => `<feed xmlns="http://www.w3.org/2005/Atom"><entry>${entry}</entry></feed>`

describe('formats', () => {
  const link = 'https://gazette.example/1'
  it.each([
    ['RSS 2.0', rss(`<title>One</title><link>${link}</link><pubDate>Wed, 08 May 2030 09:00:00 +0200</pubDate>`)],
    [
      'Atom',
      atom(
        `<title>One</title><link rel="edit" href="/x"/><link href="${link}"/><updated>2030-05-08T07:00:00Z</updated>`,
      ),
    ],
    [
      'Atom 0.3',
      `<feed version="0.3" xmlns="http://purl.org/atom/ns#"><entry><title mode="escaped" type="text/html">&lt;b>One&lt;/b></title><link rel="alternate" href="${link}"/><issued>2030-05-08T07:00:00Z</issued></entry></feed>`,
    ],
    [
      'Atom with a prefix',
      `<x:feed xmlns:x="http://www.w3.org/2005/Atom"><x:entry><x:title>One</x:title><x:link href="${link}"/><x:updated>2030-05-08T07:00:00Z</x:updated></x:entry></x:feed>`,
    ],
    [
      'Atom with no namespace',
      `<feed><entry><title>One</title><link href="${link}"/><updated>2030-05-08T07:00:00Z</updated></entry></feed>`,
    ],
    [
      'RSS 1.0',
      `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/" xmlns:dc="http://purl.org/dc/elements/1.1/"><channel><title>G</title></channel><item><title>One</title><link>${link}</link><dc:date>2030-05-08T07:00Z</dc:date></item></rdf:RDF>`,
    ],
    [
      'RSS with its items beside the channel',
      `<rss version="0.91"><channel><title>G</title></channel><item><title>One</title><link>${link}</link><pubDate>8 May 2030 07:00</pubDate></item></rss>`,
    ],
    [
      'JSON Feed',
      JSON.stringify({
        version: 'https://jsonfeed.org/version/1.1',
        title: 'G',
        items: [{ id: 1, title: 'One', url: link, date_published: '2030-05-08T07:00:00Z' }],
      }),
    ],
  ])('reads %s', async (_, body) => {
    expect((await read(body)).items).toMatchObject([{ title: 'One', url: link, date: '2030-05-08T07:00:00.000Z' }])
  })

  it.each([
    rss(),
    '<rss version="2.0"><channel/></rss>',
    '<feed xmlns="http://www.w3.org/2005/Atom"/>',
    '{"version":"https://jsonfeed.org/version/1","items":[]}',
  ])('reads a feed with no items: %s', async (body) => expect((await read(body)).items).toEqual([]))

  it.each([
    ['blank lines and a PHP warning first', `\n\n<br /><b>Warning</b>: x<?xml version="1.0"?>${headlines('One')}`],
    ['a document type', `<!DOCTYPE rss [<!ENTITY a "b"><!ENTITY c "d">]>${headlines('One')}`],
    ['a script after the end', `${headlines('One')}<script>track()</script>`],
    ['no channel', '<rss><item><title>One</title></item></rss>'],
    ['its last end tags missing', headlines('One').replace('</channel></rss>', '')],
    ['an entry for a root', '<entry xmlns="http://www.w3.org/2005/Atom"><title>One</title></entry>'],
    [
      "RDF's items inside the channel",
      '<rdf:RDF xmlns="http://purl.org/rss/1.0/"><channel><items><rdf:Seq/></items><item><title>One</title></item></channel></rdf:RDF>',
    ],
    ['a comment that was cut off', rss('<title>One</title><description>a <!-- b</description>')],
    ["Atom's namespace on RSS", headlines('One').replace('<rss', '<rss xmlns="http://www.w3.org/2005/Atom"')],
    [
      'a prefix of its own',
      '<rdf:RDF xmlns:r="http://purl.org/rss/1.0/"><r:channel></r:channel><r:item><r:title>One</r:title></r:item></rdf:RDF>',
    ],
    ['a title in Base64', atom('<title mode="base64" type="text/html">PGI+T25lPC9iPg==</title>')],
    ['elements that the parser refuses', rss(`<title>One</title><constructor>a</constructor>${'<div>'.repeat(200)}`)],
    ['an entity of its own', `<!DOCTYPE rss [<!ENTITY first "One">]>${headlines('&first;')}`],
    ['control characters', headlines('O\u0008ne\u0000')],
    ['unescaped HTML', rss('<title>One</title><description><p>a<br>b<p>c</description>')],
  ])('reads a feed with %s', async (_, body) => expect(await titlesOf(read(body))).toEqual(['One']))

  it.each([
    ['<!doctype html><html><body>Sign in</body></html>', 'html'],
    ['Service unavailable', 'not_feed'],
    ['', 'not_feed'],
    ['{"error":"no"}', 'not_feed'],
    [headlines('One', 'Two').slice(0, -30), 'damaged'],
  ])('refuses %j as %s', async (body, reason) => {
    await expect(read(body)).rejects.toMatchObject({ phrase: { key: `outside.reason.${reason}` } })
  })

  it('keeps the order and the repeats of a long feed, up to 500 items', async () => {
    const titles = Array.from({ length: 600 }, (_, index) => `${index >> 1} ${'x'.repeat(300)}`)
    expect(await titlesOf(read(headlines(...titles)))).toEqual(titles.slice(0, 500))
  })
})

describe.each([
  ['windows-1252', '“Café” – 5 € für Ärzte…'],
  ['windows-1251', 'В городе открылся новый детский сад и большая библиотека'],
  ['koi8-r', 'В городе открылся новый детский сад и большая библиотека'],
  ['shift_jis', '新しい図書館が来月の初めに駅の近くでオープンすることになりました'],
  ['euc-jp', '新しい図書館が来月の初めに駅の近くでオープンすることになりました'],
  ['gb2312', '我们的城市在这个月开了一个新的图书馆，大家都可以来看书'],
  ['big5', '我們的城市在這個月開了一個新的圖書館，大家都可以來看書'],
  ['euc-kr', '우리 도시에 새로운 도서관이 이번 달에 문을 열었다고 한다'],
  ['utf-8', 'Καλημέρα 🌞'],
])('text in %s', (encoding, title) => {
  const saved = (prolog = ''): Buffer => iconv.encode(prolog + headlines(title), encoding)
  const prolog = `<?xml version="1.0" encoding="${encoding}"?>`
  it.each([
    ['only in the header', saved(), `text/xml; charset="${encoding}"`],
    ['only in the prolog', saved(prolog), 'text/xml'],
    ["in the prolog, under a server's default header", saved(prolog), 'text/xml; charset=UTF-8'],
    ['nowhere', saved(), null],
  ])('reads right when it is named %s', async (_, body, type) => {
    expect(await titlesOf(read(body, type))).toEqual([title])
  })
})

it.each(['utf-8', 'utf-16le', 'utf-16be'])('lets a %s byte-order mark overrule the labels', async (encoding) => {
  const body = iconv.encode(`<?xml version="1.0" encoding="iso-8859-1"?>${headlines('Grüße 世界')}`, encoding, {
    addBOM: true,
  })
  expect(await titlesOf(read(body, 'text/xml; charset=koi8-r'))).toEqual(['Grüße 世界'])
})

it('reads windows-1252 punctuation in a feed that claims ISO-8859-1', async () => {
  const body = iconv.encode(`<?xml version="1.0" encoding="ISO-8859-1"?>${headlines('It’s 5 €')}`, 'windows-1252')
  expect(await titlesOf(read(body))).toEqual(['It’s 5 €'])
})

describe('titles', () => {
  it.each([
    ['&lt;b&gt;Bold&lt;/b&gt; move', 'Bold move'],
    ['<![CDATA[<em>Bold</em> move &amp; more]]>', 'Bold move & more'],
    ['<b>Bold</b> move', 'Bold move'],
    ['Fish &amp;amp; chips, &amp;#8220;fresh&amp;#8221;', 'Fish & chips, “fresh”'],
    ['Caf&eacute;&nbsp;&#146;s', 'Café ’s'],
    ['a &lt; b', 'a < b'],
    ['a < b and c > d', 'a < b and c > d'],
    ['<![CDATA[a<b & b>c]]>', 'a<b & b>c'],
    ['Using Vec&lt;T&gt; &lt;i&gt;well&lt;/i&gt;', 'Using Vec<T> well'],
    ['The &lt;dialog&gt; element', 'The <dialog> element'],
    ['Why &lt;!-- comments --&gt; matter', 'Why <!-- comments --> matter'],
    ['AT&T, R&D and ?a=1&copy=2', 'AT&T, R&D and ?a=1&copy=2'],
    ['Hi&lt;script&gt;alert(1)&lt;/script&gt;', 'Hi'],
    ['\n  Two\n  lines ', 'Two lines'],
    ['&lt;![CDATA[Wrapped]]&gt;', 'Wrapped'],
    ['&lt;span class="new"&gt;Never closed', 'Never closed'],
    ['007', '007'],
    ['CafÃ©, itâ€™s open', 'Café, it’s open'],
    ['AMANHÃ…', 'AMANHÃ…'],
    ['Really <? Yes', 'Really <? Yes'],
    ['&#55357;&#56832; &amp;#xD83D;&amp;#xDE00;', '😀 😀'],
  ])('reads %j in RSS as %j', async (written, title) => {
    expect(await titlesOf(read(headlines(written)))).toEqual([title])
  })

  it.each([
    ['<title type="html">a &amp;lt; b &lt;i>now&lt;/i></title>', 'a < b now'],
    ['<title type="html">The &amp;lt;b&amp;gt;tag&amp;lt;/b&amp;gt;</title>', 'The <b>tag</b>'],
    ['<title type="html"><![CDATA[The &lt;table&gt; tag]]></title>', 'The <table> tag'],
    ['<title type="text">The &lt;b>tag&lt;/b></title>', 'The <b>tag</b>'],
    [
      '<title type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml">a &lt; b <b>now</b> &lt;br&gt;</div></title>',
      'a < b now <br>',
    ],
    ['<source><title>Elsewhere</title></source><title>Here</title>', 'Here'],
  ])('reads %s in Atom as %j', async (written, title) => expect(await titlesOf(read(atom(written)))).toEqual([title]))
})

it.each([
  ['no title', '<description>&lt;p>Just a note&lt;/p></description>', { title: 'Just a note', summary: '' }],
  [
    'a pasted picture first',
    `<description>&lt;img src="data:image/png;base64,${'A'.repeat(20_000)}">Words</description>`,
    { title: 'Words' },
  ],
  [
    'a tag that is too long to read',
    `<description>Words &lt;img alt="${'a&amp;amp;'.repeat(5000)}"></description>`,
    { title: 'Words' },
  ],
  ['plain text where HTML is due', '<description>if a&lt;b and c>d</description>', { title: 'if a<b and c>d' }],
  [
    'only a picture',
    '<media:content url="/a.jpg"><media:description>A heron</media:description></media:content>',
    { title: 'A heron' },
  ],
  [
    'a link that is escaped twice',
    '<link><![CDATA[www.a.example/?a=1&amp;b=2]]></link>',
    { url: 'https://www.a.example/?a=1&b=2' },
  ],
  ['neither title nor text', '<link>/1</link>', { title: '', url: 'https://gazette.example/1' }],
  ['no link', '<title>One</title><guid isPermaLink="false">https://gazette.example/?p=1</guid>', { url: null }],
  ['a permalink for a link', '<guid>https://gazette.example/1</guid>', { url: 'https://gazette.example/1' }],
  ['a relative link', '<link> ../a b?x=1&amp;y=2 </link>', { url: 'https://gazette.example/a%20b?x=1&y=2' }],
  [
    'a link that looks like entities',
    '<link>/?a=1&amp;copy=2&amp;region=3</link>',
    { url: 'https://gazette.example/?a=1&copy=2&region=3' },
  ],
  ['a javascript: link', '<title>One</title><link> JavaScript:alert(1)</link>', { title: 'One', url: null }],
  ['a date that cannot be read', '<title>One</title><pubDate>last Tuesday</pubDate>', { title: 'One', date: null }],
])('keeps an item with %s', async (_, item, expected) => {
  expect((await read(rss(item))).items).toMatchObject([expected])
})

it("reads a journal's RSS 1.0 item from its other vocabularies", async () => {
  const item = `<item rdf:about="${url}"><dc:title>One</dc:title><dc:description>Words</dc:description><dcterms:issued>2030-05-08</dcterms:issued></item>`
  const { items } = await read(`<rdf:RDF xmlns="http://purl.org/rss/1.0/"><channel/>${item}</rdf:RDF>`)
  expect(items).toMatchObject([{ title: 'One', url, summary: 'Words', date: '2030-05-08T00:00:00.000Z' }])
})

it('fills in no entity that names a file or another entity', async () => {
  const dtd = '<!DOCTYPE rss [<!ENTITY a "x"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "feed.dtd">]>'
  expect(await titlesOf(read(dtd + headlines('&a; &b; &c;')))).toEqual(['x &b; &c;'])
})

it('resolves links against xml:base', async () => {
  const feed =
    '<feed xmlns="http://www.w3.org/2005/Atom" xml:base="https://b.example/x/"><entry xml:base="y/"><link href="z"/></entry></feed>'
  expect((await read(feed)).items[0]?.url).toBe('https://b.example/x/y/z')
})

it.each([
  ['Wed, 8 May 30 09:00 EDT', '2030-05-08T13:00'],
  ['Mi, 08 Mai 2030 09:00:00 +0530', '2030-05-08T03:30'],
  ['May 8, 2030 9:05 PM', '2030-05-08T21:05'],
  ['2030-05-08 09:00:00', '2030-05-08T09:00'],
  ['2030-05-08T09:00:00.123-07:00', '2030-05-08T16:00'],
  ['08.05.2030', '2030-05-08T00:00'],
  ['01/02/2030', null],
  ['31 Feb 2030', null],
  ['0000-00-00', null],
  ['Mon, 30 Nov -0001 00:00:00 +0000', null],
  ['水, 08 5月 2030 09:00:00 +0900', '2030-05-08T00:00'],
])('reads the date %j as %s', (written, instant) => {
  expect(readDate(written)).toBe(instant && `${instant}:00.000Z`)
})

it.each([
  [
    'announced feeds, with comments last',
    '<link rel="alternate" type="application/rss+xml" title="Comments" href="/c"><LINK REL=alternate TYPE=application/atom+xml HREF=a.xml>',
    ['/news/a.xml', '/c'],
  ],
  [
    'its own links, then the usual places',
    '<a href="https://other.example/feed">x</a><a href="/blog/rss">RSS</a>',
    ['/blog/rss', '/feed', '/feed.xml', '/rss.xml'],
  ],
])('finds in a page %s', async (_, html, paths) => {
  const found = await feedsOf({ url, contentType: 'text/html', body: Buffer.from(html) })
  expect(found).toEqual(paths.map((path) => `https://gazette.example${path}`))
})
