import { describe, expect, it } from 'vitest'
import { compile } from '../../src/mustache/index.js'
import { failure, render } from './render.js'

describe('syntax errors', () => {
  it.each([
    ['a\n {{#list}} b', 2, 2, 'Unclosed section "list": expected "{{/list}}"'],
    ['{{=[ ]=}}[<base]', 1, 10, 'Unclosed parent "base": expected "[/base]"'],
    ['{{#a}}{{#b}}\n{{/a}}{{/b}}', 2, 1, 'Crossed sections: "a" is closed too early; expected "{{/b}}"'],
    ['{{#a}}{{/b}}', 1, 7, 'Wrong closing tag: "b" is not open'],
    ['x{{/a}}', 1, 2, 'Unopened section'],
    ['{{}}', 1, 1, 'Empty tag'],
    ['\uFEFFa{{# }}', 1, 2, 'Empty tag'],
    ['{{>*}}', 1, 1, 'Empty tag'],
    ['{{name', 1, 1, 'Unclosed tag: expected "}}"'],
    ['{{a} and {{b}}', 1, 1, 'Unclosed tag'],
    ['{{{a}}', 1, 1, 'Unclosed tag: expected "}}}"'],
    ['{{=<%=}}', 1, 1, 'Bad delimiters'],
    ['{{=a b c=}}', 1, 1, 'Bad delimiters'],
    ['{{=<= >=}}', 1, 1, 'Bad delimiters'],
    ['{{=<% %>}}', 1, 1, 'Bad delimiters'],
    ['{{% FILTERS }}', 1, 1, 'Unknown pragma "FILTERS"'],
  ])('%j', (source, line, column, reason) => {
    expect(failure(source)).toMatchObject({ line, column, reason: expect.stringContaining(reason) })
  })

  it('shows the file, the place and the line', () => {
    const error = failure('one\r\n\ttwo {{}}\r\nthree', {}, { file: 'page.mustache' })
    expect(error).toMatchObject({ file: 'page.mustache', lineText: '\ttwo {{}}' })
    expect(error.message).toBe('page.mustache:2:6: Empty tag: it needs a name\n  \ttwo {{}}\n  \t    ^')
  })

  it('names the partial that holds the fault, at its own column however it is indented', () => {
    expect(failure('    {{>row}}', {}, { partials: { row: '\n {{#a}}' } })).toMatchObject({
      file: 'row',
      line: 2,
      column: 2,
    })
    expect(failure('{{>row}}', {}, { partials: () => ({ source: '{{', file: 'x/row.html' }) }).file).toBe('x/row.html')
  })
})

describe('strict mode', () => {
  const data = { title: 'x', user: { email: 'x' }, list: [1], none: null, unset: undefined, off: false, kind: 'foter' }
  const options = { strict: true, partials: { footer: '{{$note}}{{/note}}' } }

  it.each([
    ['{{titel}}', 'Missing name "titel". Did you mean "title"?'],
    ['{{#user}}{{#Title}}x{{/Title}}{{/user}}', 'Missing name "Title". Did you mean "title"?'],
    ['{{^lsit}}x{{/lsit}}', 'Missing name "lsit". Did you mean "list"?'],
    ['{{user.emal}}', 'Missing name "emal" in "user.emal". Did you mean "email"?'],
    ['{{list.lenght}}', 'Missing name "lenght" in "list.lenght". Did you mean "length"?'],
    ['{{#list}}{{-frist}}{{/list}}', 'Missing name "-frist". Did you mean "-first"?'],
    ['{{-index}}', 'Missing name "-index": it exists only in a loop'],
    ['{{constructor}}', 'Missing name "constructor"'],
    ['{{>foter}}', 'Missing partial "foter". Did you mean "footer"?'],
    ['{{>*kind}}', 'Missing partial "foter". Did you mean "footer"?'],
    ['{{<sidebar}}{{/sidebar}}', 'Missing partial "sidebar"'],
  ])('refuses %s', (source, reason) => {
    expect(failure(source, data, options).reason).toBe(reason)
  })

  it('accepts a name that exists without a value', () => {
    expect(render('{{none}}{{unset}}{{#off}}x{{/off}}{{none.name}}{{>*none}}', data, options)).toBe('')
  })

  it('places a fault in an override where the override was written', () => {
    const error = failure('{{<footer}}\n{{$note}}{{nope}}{{/note}}{{/footer}}', data, { ...options, file: 'child' })
    expect(error).toMatchObject({ file: 'child', line: 2, column: 10 })
  })
})

describe('limits', () => {
  const list = Array.from({ length: 1000 }, () => 1)
  const cycle: unknown[] = []
  cycle.push(cycle)
  const doubling = Array.from({ length: 60 }).reduce((inner) => [inner, inner], [])
  const fan = Object.fromEntries(list.slice(0, 50).map((_, n) => [n, `{{>${n + 1}}}{{>${n + 1}}}`]))
  const partials = {
    ...fan,
    self: '{{>self}}',
    indented: ' {{>indented}}\n',
    parent: '{{<parent}}{{$a}}{{/a}}{{/parent}}',
  }
  const data = { list, cycle, doubling, big: '<'.repeat(1e5), again: () => '{{again}}', sparse: new Array(2 ** 32 - 1) }
  const limits = { steps: 200_000, output: 1_000_000 }

  it.each([
    ['{{>self}}', 'depth limit of 256'],
    ['{{>indented}}', 'depth limit'],
    ['{{>parent}}', 'depth limit'],
    ['{{again}}', 'depth limit'],
    ['{{cycle}}', 'depth limit'],
    ['{{>0}}', 'limit of 200000 steps'],
    ['{{#list}}{{#list}}{{#list}}{{/list}}{{/list}}{{/list}}', 'steps'],
    ['{{#list}}{{#list}}{{nothing}}{{/list}}{{/list}}', 'steps'],
    ['{{#sparse}}{{.}}{{/sparse}}', 'steps'],
    ['{{doubling}}', 'steps'],
    ['{{#list}}{{big}}{{/list}}', 'limit of 1000000 characters'],
    ['{{big}}'.repeat(1000), 'characters'],
    [`{{#list}}${'x'.repeat(2000)}{{/list}}`, 'characters'],
    ['{{#a}}'.repeat(101), 'nested more than 100 deep'],
    ['{{a}}'.repeat(20_001), 'more than 20000 tags'],
    [`{{${'a.'.repeat(20_001)}}}`, 'more than 20000 tags'],
    ['x'.repeat(4_000_001), 'longer than 4000000 characters'],
  ])('stops case %#', (source, reason) => {
    expect(failure(source, data, { partials, limits }).reason).toContain(reason)
  })

  it('stops a large partial that is compiled for ever deeper indentation', () => {
    const p = `{{#no}}${'{{a}}'.repeat(2000)}{{/no}}\n {{>p}}\n`
    expect(failure('{{>p}}', {}, { partials: { p } }).reason).toContain('how much it may compile')
  })

  it('stops indentation that would fill the memory', () => {
    const p = '\n'.repeat(100_000)
    expect(failure(`${' '.repeat(100_000)}{{>p}}`, {}, { partials: { p } }).reason).toContain('Indenting adds more')
  })

  it('allows exactly the limit, and counts afresh for each render', () => {
    const template = compile('{{>a}}', { partials: { a: '{{v}}' }, limits: { output: 3, depth: 1, steps: 10 } })
    expect(() => template({ v: 'abcd' })).toThrow('limit of 3 characters')
    expect(list.map(() => template({ v: 'abc' }))).toEqual(list.map(() => 'abc'))
  })

  it('turns a stack overflow into a template error', () => {
    expect(failure('{{>self}}', {}, { partials, limits: { depth: Infinity } }).reason).toContain('call stack')
  })

  it('refuses a limit that is no number', () => {
    expect(() => compile('', { limits: { steps: Number.NaN } })).toThrow('limits.steps must be a number')
  })
})
