import { expect, it } from 'vitest'
import type { OpenApi, Schema } from '../../src/web/reference/openapi.js'
import { describeShape } from '../../src/web/reference/shapes.js'

const TREE = { $ref: '#/components/schemas/Tree' }
const API: OpenApi = {
  info: { title: 'Test' },
  paths: {},
  components: { schemas: { Tree: { type: 'object', properties: { children: { type: 'array', items: TREE } } } } },
}
const kind = (name: string): Schema => ({ type: 'object', properties: { kind: { const: name } } })

it.each<[Schema, object]>([
  [{}, { type: 'any' }],
  [{ type: 'string', format: 'date-time' }, { type: 'string (date-time)' }],
  [{ type: 'array', items: { enum: ['a', 'b'] } }, { type: '("a" | "b")[]' }],
  [{ type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER }, { rules: ['minimum: 0'] }],
  [{ type: 'boolean', default: false }, { rules: ['default: false'] }],
  [{ anyOf: [kind('a'), { type: 'null' }] }, { type: 'object | null', fields: [{ name: 'kind' }], variants: [] }],
  [{ oneOf: [kind('a'), kind('b')] }, { fields: [], variants: [{ label: 'kind: "a"' }, { label: 'kind: "b"' }] }],
  [TREE, { fields: [{ name: 'children', type: 'any[]', required: false }] }],
  [{ description: 'Use `x`' }, { description: [{ text: 'Use ' }, { text: 'x', code: true }, { text: '' }] }],
])('describes %j', (schema, shape) => {
  expect(describeShape(API, schema)).toMatchObject(shape)
})
