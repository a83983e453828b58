import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import { compile } from '../../src/mustache/index.js'
import { render } from './render.js'

class Person {
  readonly #name: string
  constructor(name: string) {
    this.#name = name
  }
  get name(): string {
    return this.#name
  }
  greeting(): string {
    return `Hi ${this.#name}`
  }
  friends(): Person[] {
    return [new Person('Bo')]
  }
  isAway(): boolean {
    return false
  }
  sign(text: string): string {
    return `${text}, {{name}}`
  }
}

describe('what resolves', () => {
  it("a class's getters and methods, inherited ones too", () => {
    const p = new (class extends Person {})('Al')
    const source =
      '{{p.greeting}} {{#p}}{{#friends}}{{name}}{{/friends}} {{^isAway}}here{{/isAway}} {{#sign}}Bye{{/sign}}{{/p}}'
    expect(render(source, { p })).toBe('Hi Al Bo here Bye, Al')
  })

  it("a method's result, as data and never as a template", () => {
    const data = { p: new Person('{{secret}}'), secret: 'no' }
    expect(render('{{p.greeting}}|{{#p.greeting}}{{.}}{{/p.greeting}}', data)).toBe('Hi {{secret}}|Hi {{secret}}')
  })

  it("a subclass's own members, without those of its built-in base", () => {
    class Tags extends Array<string> {
      get top(): string | undefined {
        return this[0]
      }
    }
    expect(render('{{tags.pop}}{{tags.top}}', { tags: Tags.of('a') })).toBe('a')
  })

  it('objects with a plain prototype or none, and own keys that shadow built-ins', () => {
    expect(render('{{a}}{{next}}', Object.create({ a: 1, next: Math.abs.bind(null, -2) }))).toBe('12')
    expect(render('{{a}}', Object.assign(Object.create(null), { a: 1 }))).toBe('1')
    expect(render('{{constructor}}{{__proto__}}', JSON.parse('{"constructor":1,"__proto__":2}'))).toBe('12')
  })

  it('what a Proxy says that it has', () => {
    const icon = new Proxy({ hidden: 1 }, { has: (_, key) => key !== 'hidden', get: (_, key) => `(${String(key)})` })
    expect(render('{{icon.sun}}{{icon.hidden}}{{icon.constructor}}{{#icon}}{{moon}}{{/icon}}', { icon })).toBe(
      '(sun)(moon)',
    )
  })

  it.each([
    ['{{other}}{{#no}}{{user}}{{/no}}{{#shadow}}{{user}}{{/shadow}}', 0],
    ['{{user}}', 1],
    ['{{user.name}}', 1],
    ['{{#user}}{{name}}{{/user}}', 1],
    ['{{#user}}x{{/user}}{{^user}}y{{/user}}', 2],
    ['{{>p}}', 1],
  ])('a getter, once for each tag that reaches it: %s', (source, expected) => {
    let reads = 0
    const plain = {
      shadow: { user: 1 },
      get user() {
        reads++
        return { name: 'Al' }
      },
    }
    for (const data of [plain, Object.create(plain)]) render(source, data, { partials: { p: '{{user}}' } })
    expect(reads).toBe(expected * 2)
  })
})

describe('what does not', () => {
  const values: Record<string, unknown> = {
    object: {},
    list: [1, 2],
    string: 'text',
    number: 1,
    date: new Date(0),
    map: new Map([[1, 2]]),
    set: new Set([1]),
    regexp: /x/,
    bytes: new Uint8Array(2),
    buffer: Buffer.from('ab'),
    url: new URL('https://example.org/'),
    promise: Promise.resolve(),
    error: new TypeError('x'),
    iterator: [1].values(),
    generator: (function* () {})(),
    asyncGenerator: (async function* () {})(),
    segments: new Intl.Segmenter().segment('a'),
    otherRealm: runInNewContext('[1, 2]'),
    proxied: new Proxy([1], {}),
    function: () => () => 1,
  }

  it.each(Object.entries(values))('anything that %s inherits', (_, v) => {
    const inherited: string[] = []
    for (let level = Object.getPrototypeOf(v); level; level = Object.getPrototypeOf(level)) {
      inherited.push(...Object.getOwnPropertyNames(level))
    }
    const keys = inherited.filter((key) => typeof v === 'function' || !Object.hasOwn(Object(v), key))
    const source = keys.map((key) => `{{v.${key}}}{{#v.${key}}}!{{/v.${key}}}{{#items}}{{${key}}}{{/items}}`).join('')
    expect(keys).toContain('constructor')
    expect(render(source, { v, items: [v] })).toBe('')
  })

  it("a class's constructor", () => {
    expect(render('{{constructor}}{{constructor.name}}{{greeting.constructor}}{{__proto__}}', new Person('Al'))).toBe(
      '',
    )
  })

  it('a method that would change a list', () => {
    const list = [2, 1]
    render('{{list.pop}}{{#list.sort}}{{/list.sort}}{{list.shift.x}}', { list })
    expect(list).toEqual([2, 1])
  })

  it('a polluted prototype, even once the template is optimised', () => {
    const source = '{{admin}}{{user.admin}}{{#holes}}{{.}}{{/holes}}{{holes}}{{holes.0}}{{>admin}}{{html}}'
    const template = compile(source)
    const data = { user: {}, holes: new Array(1), html: '<' }
    for (let run = 0; run < 30_000; run++) template(data)
    const pollution = {
      admin: 'yes',
      0: 'item',
      strict: true,
      escape: String,
      output: 1,
      partials: { admin: 'partial' },
    }
    let results: string[]
    Object.assign(Object.prototype, pollution)
    try {
      results = [template(data), compile(source, {})(data), compile(source, { limits: {}, partials: {} })(data)]
    } finally {
      for (const key of Object.keys(pollution)) Reflect.deleteProperty(Object.prototype, key)
    }
    expect(results).toEqual(['&lt;', '&lt;', '&lt;'])
  })

  it.each(['"+(globalThis.ran=1)+"', "'];throw 1;//", '`$' + '{ran}`', '\\', '*/ x\u2028y /*', '\\u0022', '\ud800'])(
    'code, in text or in any name: %j',
    (code) => {
      const name = `a${code.replaceAll('.', '')} z`
      const source = `${code} {{${name}}}{{#${name}}}${code}{{/${name}}}{{>${name}}}{{$${name}}}B{{/${name}}}{{!${code} }}`
      expect(render(source, { [name]: 'V' }, { partials: { [name]: 'P' }, file: code })).toBe(`${code} V${code}PB`)
    },
  )
})
