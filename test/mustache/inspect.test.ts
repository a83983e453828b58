import { expect, it } from 'vitest'
import { generateCode, names, parse } from '../../src/mustache/index.js'

it('gives a tree with positions', () => {
  expect(parse('Hi {{{a.b}}}\n{{#list}}\n  {{>*kind}}\n{{/list}}')).toMatchObject({
    contentType: null,
    children: [
      { type: 'text', text: 'Hi ', line: 1, column: 1 },
      { type: 'variable', name: 'a.b', path: ['a', 'b'], escaped: false, line: 1, column: 4 },
      { type: 'text', text: '\n' },
      { type: 'section', name: 'list', line: 2, children: [{ type: 'partial', dynamic: ['kind'], indent: '  ' }] },
    ],
  })
})

it('lists names with their kind, place and enclosing sections', () => {
  const uses = names('{{<base}}{{$body}}\n{{#a}}{{^b}}{{c.d}}{{/b}}{{>p}}{{/a}}{{>*e}}{{! f }}{{/body}}{{/base}}')
  expect(
    uses.map(({ kind, name, line, column, sections }) => `${line}:${column} ${kind} ${name} [${sections}]`),
  ).toEqual([
    '1:1 parent base []',
    '1:10 block body []',
    '2:1 section a []',
    '2:7 inverted b [a]',
    '2:13 variable c.d [a]',
    '2:26 partial p [a]',
    '2:38 dynamic e []',
  ])
})

it('gives the generated code', () => {
  expect(generateCode('Hi {{name}}')).toMatch(/function render\(.*out \+= "Hi ";.*holder\["name"\]/s)
})
