import { createRequire } from 'node:module'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { compile, names, TemplateError } from '../../src/mustache/index.js'
import { render } from './render.js'

type Wontache = (source: string) => (data: unknown, options: { partials: Record<string, string> }) => string
const wontache: Wontache = createRequire(import.meta.url)('wontache')
const RUNS = { seed: 20_240_611, numRuns: 1500 }

const joined = (piece: fc.Arbitrary<string>, maxLength: number): fc.Arbitrary<string> =>
  fc.array(piece, { maxLength }).map((pieces) => pieces.join(''))
const key = fc.constantFrom('a', 'b', 'c')
const name = fc.oneof(key, key, fc.constantFrom('a.b', 'b.c.a', 'list.0', '.'))
const text = fc.constantFrom('x', ' ', '  ', '\n', '\r\n', '\t', '<p>', '"\\', 'é')

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(true, false, 0, 7, '', 'word', '<&">'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  ),
}))
const data = fc.record(
  { a: value, b: value, c: value, list: fc.array(value, { maxLength: 2 }) },
  { noNullPrototype: true },
)

function templates(...extras: string[]): fc.Arbitrary<string> {
  return fc.letrec<{ template: string; section: string }>((tie) => ({
    template: joined(
      fc.oneof(
        { maxDepth: 3 },
        text,
        text,
        name.chain((used) => fc.constantFrom(`{{${used}}}`, `{{{ ${used} }}}`, `{{&${used}}}`)),
        fc.constantFrom('{{! note }}', ...extras),
        tie('section'),
      ),
      6,
    ),
    section: fc
      .tuple(fc.constantFrom('#', '^'), name, tie('template'))
      .map(([sigil, used, content]) => `{{${sigil}${used}}}${content}{{/${used}}}`),
  })).template
}

/** The last line is ended, since wontache keeps the blanks after a tag that stands alone on an unended one. */
function expectAgreement(source: string, view: object, partials = {}): void {
  expect(render(`${source}\n`, view, { partials })).toBe(wontache(`${source}\n`)(view, { partials }))
}

it('agrees with wontache on sections, names and white space', () => {
  fc.assert(
    fc.property(templates(), data, (source, view) => {
      expectAgreement(source, view)
    }),
    RUNS,
  )
})

it('agrees with wontache on partials and inheritance', () => {
  const child = templates(
    '{{>p}}',
    '.{{>*kind}}',
    '({{<base}}{{$one}}<{{a}}>{{/one}}{{/base}})',
    '({{<base}}{{/base}})',
  )
  const line = (source: string): string => `[${source.replaceAll(/\r?\n/g, '')}]`
  fc.assert(
    fc.property(
      child,
      templates().map(line),
      templates('{{$one}}1{{/one}}').map(line),
      data,
      (source, p, base, rest) => {
        const view = { ...rest, kind: 'p' }
        const partials = { p, base }
        expectAgreement(source, view, partials)
      },
    ),
    RUNS,
  )
})

it('indents a partial as if each line of its source were indented', () => {
  fc.assert(
    fc.property(templates('{{>inner}}'), data, (p, view) => {
      const partials = { p, inner: 'one\n{{a}}\n' }
      const indented = p.replaceAll(/(?<=^|\n)(?!$)/g, '\t ')
      const expected = render(indented, view, { partials })
      // An inline partial's own lines are not indented, which is also what indenting the source gives.
      expect(render('\t {{>p}}', view, { partials })).toBe(expected)
    }),
    RUNS,
  )
})

it('gives a result or a located template error for any input', () => {
  const fragment = fc.constantFrom(...'{{ }} { } # ^ / > < $ ! & = % * . a p -index constructor \\ " `'.split(' '))
  const tag = fc
    .tuple(fc.constantFrom(...'#^/></$&', '>*', ''), fc.constantFrom('a', 'p', '.'))
    .map(([s, n]) => `{{${s}${n}}}`)
  const noise = joined(
    fc.oneof(fragment, tag, text, fc.string({ unit: 'binary', maxLength: 2 }), templates('{{>p}}')),
    10,
  )
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  })
  const outcomes = { rendered: 0, refused: 0 }
  fc.assert(
    fc.property(noise, noise, anything, fc.boolean(), (source, p, a, strict) => {
      try {
        names(source)
        compile(source, { partials: { p }, strict, limits: { depth: 20, steps: 10_000 } })({ a, b: a, c: a })
        outcomes.rendered++
      } catch (error) {
        if (!(error instanceof TemplateError)) throw error
        expect(error.file === 'p' ? p : source).toContain(error.lineText)
        expect(error.column).toBeLessThanOrEqual(error.lineText.length + 1)
        outcomes.refused++
      }
    }),
    { ...RUNS, numRuns: 3000 },
  )
  expect(Math.min(outcomes.rendered, outcomes.refused)).toBeGreaterThan(300)
})
