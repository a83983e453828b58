// The addresses and the choice of files that the Jekyll cases expect are those of Jekyll 4.3.
import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { withoutKramdown, withSummaryBefore } from '../../../src/content/pages/transfer/kramdown.js'
import { changeTargets } from '../../../src/content/pages/transfer/references.js'
import { withoutLiquid } from '../../../src/content/pages/transfer/template-tags.js'
import { file, folderOf, openImporter } from './importer.js'

describe('a Jekyll site', () => {
  it('publishes nothing that Jekyll held back, until the configuration says so', async () => {
    const { take, titles } = await openImporter()
    const files = {
      '_config.yml': 'exclude: [TODO]\ncollections: { staff: {}, boats: { output: yes, order: [b.md, a.md] } }',
      '_boats/a.md': file(),
      '_boats/b.md': file(),
      '_staff/jane.md': file(),
      '_posts/2999-01-01-ahead.md': file(),
      '_posts/undated.md': file(),
      ...Object.fromEntries(
        ['TODO.md', '#auto.md', '_boats/_form.md', '_posts/_old/2020-01-01-a.md', 'vendor/gems/a.md', '404.html'].map(
          (source) => [source, file()],
        ),
      ),
    }
    const { notes } = await take(folderOf(files))
    expect(await titles({ order: 'title' })).toEqual(['A', 'B'])
    expect(await titles({ collection: 'boats' })).toEqual(['B', 'A'])
    expect(notes.filter(({ kind }) => kind === 'skipped')).toHaveLength(6)
    expect(notes.filter(({ reason }) => reason.startsWith('It is a draft, since'))).toHaveLength(3)

    const config = `${files['_config.yml'].replace('staff: {}', 'staff: { output: true }')}\nfuture: true`
    await take(folderOf({ ...files, '_config.yml': config }))
    expect(await titles({ order: 'title' })).toEqual(['A', 'Ahead', 'B', 'Jane'])
  })

  it('answers at the addresses that Jekyll gave', async () => {
    const { take, pages } = await openImporter()
    const cases = [
      ['_posts/2023-01-05-a.md', 'categories: [Club News, .NET]', '/club%20news/.net/2023/01/a/'],
      ['_posts/2023-06-01-b.md', 'category: one\ncategories: two', '/two/one/2023/06/b/'],
      ['_posts/2023-06-30-c.md', 'date: 2023-06-30 23:30:00 -0500', '/2023/07/c/'],
      ['_posts/23-07-01-d.md', '', '/2023/07/d/'],
      ['_posts/2021-01-03-e.md', 'permalink: /:w_year/:week/:short_day/:long_month', '/2020/53/Sun/January'],
      ['_guides/Rigging_v2.1.md', '', '/guides/rigging-v2-1'],
      ['my page.md', '', '/my%20page/'],
    ] as const
    await take(
      folderOf({
        '_config.yml': `timezone: Europe/Berlin\npermalink: /:categories/:year/:month/:title/
collections: { guides: { output: true, permalink: "/:collection/:name" } }`,
        ...Object.fromEntries(cases.map(([source, matter]) => [source, file(`title: ${source}\n${matter}`)])),
      }),
    )
    for (const [source, , address] of cases) expect((await pages.get(address))?.title, address).toBe(source)
  })

  it('keeps its links and pictures, and names the files that it leaves behind', async () => {
    const { take, bySource } = await openImporter()
    const links = [
      '{% post_url 2020-01-01-news %}',
      '{{ site.baseurl }}{% link rules/cold.md %}#vests',
      'cold.md',
      '../rules/cold.html',
      'https://example.org/club/rules/cold.html',
      'https://example.org/other/rules/cold.html',
      '/club/form.pdf',
    ]
    const pictures = ['/club/a.png', '{{site.url}}{{site.baseurl}}/a.png', '{{ page.image | relative_url }}']
    const { notes } = await take(
      folderOf({
        '_config.yml': 'source: src\nurl: https://example.org\nbaseurl: /club',
        'src/_posts/2020-01-01-news.md': file('image: a.png', pictures.map((url) => `![](${url})`).join('')),
        'src/rules/index.md': file('', `${links.map((url) => `[](${url})`).join('')} \`[](cold.md)\``),
        'src/rules/cold.md': file(),
        'src/form.pdf': '',
        'src/a.png': await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
          .png()
          .toBuffer(),
      }),
    )
    const pages = await bySource()
    expect(pages['src/_posts/2020-01-01-news.md'].body).toMatch(/^(!\[\]\(\/uploads\/\w+\)){3}$/)
    expect(pages['src/rules/index.md'].body.match(/(?<=\()[^)]+/g)).toEqual([
      '/2020/01/01/news.html',
      '/rules/cold.html#vests',
      ...Array(3).fill('/rules/cold.html'),
      ...links.slice(5),
      'cold.md',
    ])
    expect(notes.map(({ reason }) => reason)).toContain('It links to files that are not imported: src/form.pdf.')
  })

  it('names each file that was probably meant otherwise, and skips what is not text', async () => {
    const { take } = await openImporter()
    const cases = [
      ['2020-01-01-a.md', file('title: Fish &amp; chips'), 'title holds HTML'],
      ['2020-01-01-b.md', file('tags: a, b'), 'end in a comma'],
      ['2020-01-01-c.md', file('Title: C'), 'no effect: Title'],
      ['2020-01-01-d.md', '+++\ntitle = "D"\n+++', 'not YAML between lines'],
      ['2020-02-30-e.md', file(), 'no day 2020-02-30'],
      ['2020-01-01-f.md', Buffer.from(Array.from({ length: 255 }, (_, index) => index + 1)), 'not a text file'],
    ] as const
    const { notes } = await take(folderOf(Object.fromEntries(cases.map(([source, text]) => [source, text]))))
    expect(Object.fromEntries(notes.map(({ source, reason }) => [source, reason]))).toEqual(
      Object.fromEntries(cases.map(([source, , words]) => [source, expect.stringContaining(words)])),
    )
  })

  it("reads what WordPress's exporter wrote", async () => {
    const { take, pages } = await openImporter()
    await take(folderOf({ '2020-01-01-a.html': file('title: !binary |-\n  Q2Fmw6k=\nauthor: { display_name: Ann }') }))
    expect(await pages.get('/2020/01/01/a')).toMatchObject({ title: 'Café', byline: { name: 'Ann' } })
  })
})

it("answers at ruhoh's address for a page whose title is its heading", async () => {
  const { take, pages } = await openImporter()
  await take(
    folderOf({
      'config.yml': 'posts: { permalink: /blog/:title }',
      'posts/2020-01-01-tea.md': '# Green tea\n\n[All]({{ urls.base_path }}blog/tea)',
    }),
  )
  expect(await pages.get('/blog/tea')).toMatchObject({
    url: '/blog/green-tea',
    content: expect.stringContaining('href="/blog/green-tea"'),
  })
})

it('links by file to a page that had to move, and leaves anchors alone', async () => {
  const { take, bySource } = await openImporter()
  await take(
    folderOf({
      'config.yml': 'docs: { permalink: /:title }',
      '_root/index.md': file(),
      'docs/a.md': file('title: Same', '[](b.md?x#y) [](#top)'),
      'docs/b.md': file('title: Same'),
    }),
  )
  expect((await bySource())['docs/a.md'].body).toBe('[](/pages/docs/b?x#y) [](#top)')
})

it.each([
  ['![](a b (1).png "Title")', '![]([a b (1).png] "Title")'],
  ['![](<a b.png>) [x]( c )', '![](<[a b.png]>) [x]( [c] )'],
  [`<a href="it's.png"><img src='a b.png'>`, `<a href="[it's.png]"><img src='[a b.png]'>`],
  ['[x]: a.md "Title"\n`[](b)`', '[x]: [a.md] "Title"\n`[](b)`'],
])('finds the targets in %j', (text, expected) => {
  expect(changeTargets(text, (target) => `[${target}]`)).toBe(expected)
})

it.each([
  ['markdown', '[a]({% link gone.md %})', '[a]({% link gone.md %})'],
  ['markdown', '{{ site.title }} {{ page.missing }}', 'Club {{ page.missing }}'],
  ['markdown', '- a\n  {% highlight c %}\nx\n  {% endhighlight %}', '- a\n  ```c\n  x\n  ```'],
  ['markdown', '{% raw %}{% highlight c %}x{% endhighlight %}{% endraw %}', '{% highlight c %}x{% endhighlight %}'],
  ['html', '{% highlight c %}\na < b\n{% endhighlight %}', '<pre><code>a &lt; b</code></pre>'],
] as const)('rewrites Liquid in %s: %j', (markup, text, expected) => {
  const liquid = { values: { site: { title: 'Club' } }, fileNamed: () => undefined }
  expect(withoutLiquid(text, markup, liquid).body).toBe(expected)
})

it.each([
  ['* TOC\n{:toc}\nA\n{: .note}\n[b](c){:target="_blank"} `d{: e}`', 'A\n[b](c) `d{: e}`'],
  ['Oar\n: A lever\n\n- [ ] a\n- [x] b', '**Oar**\\\nA lever\n\n- ☐ a\n- ☑ b'],
  ['## Cold water {#cold}', '## <a id="cold"></a>Cold water'],
  ['<div markdown="1">\n**a**\n</div>', '<div>\n\n**a**\n</div>'],
  ['A[^x] [^y]\n\n[^x]: Note', 'A<sup>[1](#fn:x)</sup> [^y]\n\n***\n\n1. <a id="fn:x"></a>Note'],
  ['```\n{:toc}\n[^x]: a\n```', '```\n{:toc}\n[^x]: a\n```'],
])('rewrites kramdown: %j', (text, expected) => {
  expect(withoutKramdown(text)).toBe(expected)
})

it('makes a summary of the text before the separator', () => {
  expect(withSummaryBefore('<!--more-->', '# T\nA<!--more-->\nB')).toBe(
    '# T\n<div class="summary">\n\nA\n\n</div>\n\nB',
  )
})
