import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { cssProperties } from '../../src/catalog/options/css.js'
import { acceptsValue, parseOptions, publicOptions } from '../../src/catalog/options.js'
import { OPTION_TYPES, type OptionSpec, type OptionType } from '../../src/catalog/types.js'
import { explain, localeFor } from '../../src/language/locale.js'
import { Problem } from '../../src/problem.js'

type Kind = OptionType | (Partial<OptionSpec> & { type: OptionType })

function having(kind: Kind): { options: OptionSpec[] } {
  const usual = { name: 'x', list: false, label: '', description: '', default: '', personal: true, adminOnly: false }
  return {
    options: [{ ...usual, choices: ['one', 'Two', '12'], ...(typeof kind === 'string' ? { type: kind } : kind) }],
  }
}

function faults(kind: Kind, given: Record<string, unknown>): Record<string, string> {
  try {
    parseOptions(having(kind), given)
  } catch (error) {
    if (error instanceof Problem && error.code === 'invalid') return explain(error, localeFor('en').t).fields
    throw error
  }
  return {}
}

describe('a value as people type it', () => {
  test.each<[Kind, unknown, unknown]>([
    ['string', '  Soon\u00a0', 'Soon'],
    ['string', 'a\r\nb', 'a b'],
    ['markdown', ' Hello ', 'Hello'],
    ['markdown', '\r\n    code\r\n    more\r\n', '    code\n    more'],
    ['integer', 5, 5],
    ['integer', ' +05 ', 5],
    ['integer', '٤٢', 42],
    ['integer', '１２', 12],
    ['integer', '−3', -3],
    ['integer', '', null],
    ['boolean', 'on', true],
    ['boolean', ' No ', false],
    ['boolean', '', false],
    ['boolean', ['false', 'true'], true],
    ['choice', ' two ', 'Two'],
    ['choice', 12, '12'],
    ['url', 'example.org/news', 'https://example.org/news'],
    ['url', ' <http://me:pw@example.org> ', 'http://me:pw@example.org/'],
    ['url', 'webcal://example.org/a.ics', 'webcal://example.org/a.ics'],
    ['url', '', ''],
    ['date', '2030/5/1', '2030-05-01'],
    ['date', '1.5.2030', '2030-05-01'],
    ['date', '2028-02-29', '2028-02-29'],
    ['colour', 'ABC', '#aabbcc'],
    ['colour', ' #00FF7f', '#00ff7f'],
    ['time_zone', 'europe/berlin', 'Europe/Berlin'],
    ['time_zone', 'New York', 'America/New_York'],
    ['time_zone', 'asia/kolkata', 'Asia/Kolkata'],
    ['time_zone', 'utc', 'UTC'],
    ['secret', ' Bearer abc\n', 'Bearer abc'],
    [{ type: 'url', list: true }, 'a.org\r\n\r\n b.org \r\n', ['https://a.org/', 'https://b.org/']],
    [{ type: 'integer', list: true }, [1, '2', ''], [1, 2]],
    [{ type: 'choice', list: true }, ['one', 'ONE', 'two'], ['one', 'Two']],
    [{ type: 'string', required: true }, null, null],
  ])('%j takes %j as %j', (kind, typed, stored) => {
    expect(parseOptions(having(kind), { x: typed })).toEqual({ x: stored })
  })

  test.each<[Kind, unknown, string]>([
    ['string', 5, 'This must be text.'],
    ['string', 'a'.repeat(1001), 'Use at most 1,000 characters.'],
    [{ type: 'string', min: 3 }, 'ab', 'Use at least 3 characters.'],
    [{ type: 'string', required: true }, '  ', 'This is needed.'],
    ['integer', 'many', 'This must be a whole number.'],
    ['integer', 1.5, 'This must be a whole number.'],
    ['integer', '1.000', 'This must be a whole number.'],
    ['integer', true, 'This must be a whole number.'],
    [{ type: 'integer', min: 1, max: 100 }, 0, 'This must be 1 or more.'],
    [{ type: 'integer', min: 1, max: 100 }, '101', 'This must be 100 or less.'],
    ['boolean', 'maybe', 'This must be true or false.'],
    ['choice', 'three', 'Choose one of: one, Two, 12.'],
    ['url', 'javascript:alert(1)', '“javascript:alert(1)” is not a web address.'],
    ['url', 'me@example.org', 'is not a web address.'],
    ['date', '2030-02-30', 'is not a date.'],
    ['date', '01/02/2030', 'Write the year first'],
    ['colour', 'red;x', 'is not a colour.'],
    ['time_zone', 'Mars/Olympus', 'is not a time zone.'],
    ['template', 'a\n {{#b}}', 'Line 2, column 2:'],
    [{ type: 'url', list: true }, ['a.org', 'no link'], '“no link” is not a web address.'],
    [{ type: 'url', list: true }, [null], 'This must be text.'],
    [{ type: 'url', list: true }, {}, 'This must be a list.'],
    [{ type: 'string', list: true, maxItems: 2 }, 'a\nb\nc', 'Give at most 2 items.'],
    [{ type: 'url', list: true, required: true }, '\n', 'This is needed.'],
  ])('%j refuses case %#, naming the field', (kind, typed, sentence) => {
    expect(faults(kind, { x: typed })).toEqual({ 'options.x': expect.stringContaining(sentence) })
  })
})

test('every bad field is named, also an unknown one with a special name', () => {
  const given = JSON.parse('{ "x": "many", "y": null, "__proto__": 1 }')
  expect(Object.keys(faults('integer', given))).toEqual(['options.x', 'options.y', 'options.__proto__'])
})

test('any input gives a problem, or a value that is accepted when it is read back', () => {
  const typed = fc.oneof(fc.jsonValue(), fc.webUrl(), fc.string({ unit: fc.constantFrom(...' \n\r\t1-.a#{}') }))
  fc.assert(
    fc.property(fc.constantFrom(...OPTION_TYPES), fc.boolean(), typed, (type, list, x) => {
      if (faults({ type, list }, { x })['options.x']) return
      const stored = parseOptions(having({ type, list }), { x }).x
      expect(acceptsValue(having({ type, list }), 'x', stored)).toBe(stored !== null)
    }),
    { seed: 4, numRuns: 1500 },
  )
})

test('a stored value is not accepted once its option has another type or range', () => {
  expect(acceptsValue(having('integer'), 'x', '5')).toBe(false)
  expect(acceptsValue(having({ type: 'integer', max: 4 }), 'x', 5)).toBe(false)
  expect(acceptsValue(having({ type: 'string', list: true }), 'x', 'a')).toBe(false)
})

test('public options leave secrets out', () => {
  expect(publicOptions(having('secret'), { x: 'sealed', title: 'T' })).toEqual({ title: 'T' })
})

test.each([
  ['#aabbcc', { '--x': '#aabbcc' }],
  [0, { '--x': '0' }],
  [true, { '--x': '1' }],
  ['', {}],
  ['a;b:url("c")', { '--x': '"a\\3b b\\3a url\\28 \\22 c\\22 \\29 "' }],
])('%j as a custom property stays one value', (x, properties) => {
  expect(cssProperties(having({ type: 'string', css: '--x' }).options, { x })).toEqual(properties)
})
