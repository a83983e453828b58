import { describe, expect, it } from 'vitest'
import { compile, escapeHtml } from '../../src/mustache/index.js'
import { render } from './render.js'

describe('values', () => {
  it.each([
    ['{{v}}', `<a href="x">Tom & Jo's</a>`, '&lt;a href=&quot;x&quot;&gt;Tom &amp; Jo&#39;s&lt;/a&gt;'],
    ['{{{v}}} {{& v }}', '<b>', '<b> <b>'],
    ['{{v}}', 0, '0'],
    ['{{v}}', false, 'false'],
    ['{{v}}', 12n, '12'],
    ['[{{v}}{{absent}}]', null, '[]'],
    ['{{v}}', ['<', [1, null, 2]], '&lt;,1,,2'],
    ['{{v}}', { toString: () => '<i>' }, '&lt;i&gt;'],
    ['{{v}}', { toString: 1 }, '[object Object]'],
    ['{{v}}', Object.create(null), '[object Object]'],
    ['{{v}}', [() => 'source'], ''],
    ['{{v.1}} {{v.length}} {{v.0.length}} [{{v.2}}]', ['one', 'two'], 'two 2 3 []'],
    ['{{#v}}{{length}} {{/v}}', ['a', 'abc'], '1 3 '],
    ['{{v}}', '{{v}}', '{{v}}'],
  ])('%s (case %#)', (source, v, expected) => {
    expect(render(source, { v })).toBe(expected)
  })

  it("prefers the data's `length` to that of a string in between", () => {
    expect(render('{{#title}}{{length}}{{/title}}', { title: 'Film', length: 90 })).toBe('90')
  })

  it('escapes long text as it does short text', () => {
    expect(escapeHtml(`a<&"'>😀`.repeat(3000))).toBe('a&lt;&amp;&quot;&#39;&gt;😀'.repeat(3000))
  })
})

describe('sections', () => {
  // Plain content and content with tags are compiled differently.
  const both = '{{#v}}y{{/v}}{{^v}}n{{/v}} {{#v}}y{{x}}{{/v}}{{^v}}n{{x}}{{/v}}'

  it.each([[false], [null], [undefined], [0], [Number.NaN], [''], [0n], [[]]])('%o is falsy', (v) => {
    expect(render(both, { v })).toBe('n n')
  })

  it.each([[true], [-1], ['0'], [' '], [{}], [[0]], [new Map()]])('%o is truthy', (v) => {
    expect(render(both, { v })).toBe('y y')
  })

  it('repeats for each item', () => {
    expect(render(both, { v: [1, null, 3] })).toBe('yyy yyy')
  })

  it('gives the position in the innermost loop, through sections and partials', () => {
    const source = '{{#rows}}{{-index}}:{{#.}}{{#on}}{{>cell}}{{/on}}{{/.}}{{^-last}} {{/-last}}{{/rows}}[{{-index}}]'
    const cell = '{{#-first}}({{/-first}}{{-index}}{{#-last}}){{/-last}}'
    expect(render(source, { on: true, rows: [[7, 8, 9], [7]] }, { partials: { cell } })).toBe('1:(123) 2:(1)[]')
  })

  it('finds a name however far out it is, and stops at the first context that has it', () => {
    const source = `${'{{#a}}'.repeat(6)}{{far}}|{{near}}|{{b.c}}${'{{/a}}'.repeat(6)}`
    expect(render(source, { far: 1, near: 2, b: { c: 3 }, a: { near: undefined, b: {} } })).toBe('1||')
  })
})

describe('lambdas', () => {
  it('renders what a function in the data returns', () => {
    expect(render('{{f}} {{{f}}}', { n: 1, f: () => '<{{n}}>' })).toBe('&lt;1&gt; <1>')
  })

  it("hands a section's source to a lambda, and renders the result with the same delimiters", () => {
    const data = { n: 1, twice: (text: string) => text + text }
    expect(render('{{=[ ]=}}a[#twice][n][/twice]b[#twice]-[/twice]c[^twice]no[/twice]', data)).toBe('a11b--c')
  })

  it('accepts a function that returns a function of the text and a renderer', () => {
    const bold = () => (text: string, expand: (text: string) => string) => `<b>${expand(text)}</b>`
    expect(render('{{#bold}}{{n}}{{/bold}}', { bold, n: '{{x}}' })).toBe('<b>{{x}}</b>')
  })

  it('uses any other result as the value', () => {
    const data = { list: () => [1, 2], no: () => false, user: () => ({ name: 'Ann' }) }
    expect(render('{{#list}}{{.}}{{/list}}{{#list}}-{{/list}}{{^no}}!{{/no}}{{user.name}}', data)).toBe('12--!Ann')
  })
})

describe('white space', () => {
  it.each(['\n', '\r\n'])('drops lines that hold one tag, with %j', (eol) => {
    const source = ['\uFEFF{{#a}}', '\t{{! note }} ', '  {{>p}}', '{{/a}}', 'end'].join(eol)
    const partials = { p: `\uFEFFone${eol}{{a}}${eol}` }
    expect(render(source, { a: 'x\ny' }, { partials })).toBe(`  one${eol}  x\ny${eol}end`)
  })

  it('adds up the indentation of nested partials', () => {
    const partials = { tree: '{{name}}\n{{#kids}}\n  {{>tree}}\n{{/kids}}\n' }
    const data = { name: 'a', kids: [{ name: 'b', kids: [{ name: 'c', kids: [] }] }] }
    expect(render(' {{>tree}}', data, { partials })).toBe(' a\n   b\n     c\n')
  })
})

describe('inheritance', () => {
  const partials = {
    shell: '<title>{{$title}}Site{{/title}}</title>\n<main>\n  {{$body}}\n  Empty\n  {{/body}}\n</main>\n',
    article: '{{<shell}}{{$title}}Article{{/title}}{{/shell}}',
    card: '[{{$body}}{{/body}}]',
    list: '  {{$items}}{{/items}}.',
  }

  it.each([
    ['{{>article}}', '<title>Article</title>\n<main>\n  Empty\n</main>\n'],
    ['{{<*kind}}{{$title}}{{kind}}!{{/title}}{{/*kind}}', '<title>article!</title>\n<main>\n  Empty\n</main>\n'],
    [
      '{{<shell}}\n\t{{$body}}\n\t\ta\n\t\t b\n\t{{/body}}\n{{/shell}}\n',
      '<title>Site</title>\n<main>\n  a\n   b\n</main>\n',
    ],
    ['{{<shell}}{{$body}}{{/body}}{{/shell}}', '<title>Site</title>\n<main>\n</main>\n'],
    ['{{<card}}{{$body}}a{{<card}}{{$body}}b{{/body}}{{/card}}{{/body}}{{/card}}', '[a[b]]'],
    ['{{<list}}{{$items}}\n{{#n}}\n{{.}}\n{{/n}}\n{{/items}}{{/list}}', '  1\n  2\n.'],
    ['{{<list}}{{$items}}{{/items}}{{/list}}', '  .'],
  ])('%j', (source, expected) => {
    expect(render(source, { kind: 'article', n: [1, 2] }, { partials })).toBe(expected)
  })
})

describe('options', () => {
  it('replaces the escaper, which sees numbers too', () => {
    expect(render('{{a}}{{b}}{{{a}}}', { a: '<', b: 1 }, { escape: (text) => `(${text})` })).toBe('(<)(1)<')
  })

  it('replaces the formatter, and escapes its result', () => {
    const format = (value: unknown): string => JSON.stringify(value)
    expect(render('{{a}} {{{b}}} [{{c}}]', { a: 'x', b: [1], c: null }, { format })).toBe('&quot;x&quot; [1] []')
  })

  it('turns escaping off for a text template and its partials, and nowhere else', () => {
    const partials = { plain: '{{v}}', html: '{{%CONTENT_TYPE:HTML}}{{v}}', text: '{{% CONTENT_TYPE:TEXT }}{{>plain}}' }
    expect(render('{{% CONTENT_TYPE:TEXT }}\n{{v}} {{>plain}} {{>html}}', { v: '<' }, { partials })).toBe('< < &lt;')
    expect(render('{{>text}} {{>plain}} {{v}}', { v: '<' }, { partials })).toBe('< &lt; &lt;')
  })

  it('lets a getter render the same template again', () => {
    const template = compile('({{#v}}{{{inner}}}{{.}}{{/v}})')
    const data = {
      v: [1, 2],
      get inner() {
        return template({ v: [3] })
      },
    }
    expect(template(data)).toBe('((3)1(3)2)')
  })
})
