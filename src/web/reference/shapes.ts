import type { OpenApi, Schema } from './openapi.js'

/** A value as the reference shows it. Every key is set, since a template would find a missing one in the parent. */
export interface Shape {
  /** In TypeScript's notation, which needs no translation. */
  type: string
  /** Its bounds and default, under their names in JSON Schema. */
  rules: string[]
  description: Piece[]
  fields: Field[]
  /** The kinds of object that it may be, each named by the field that tells them apart. */
  variants: (Shape & { label: string })[]
}

interface Field extends Shape {
  name: string
  required: boolean
}

export interface Piece {
  text: string
  code: boolean
}

const RULES = ['minimum', 'maximum', 'maxLength', 'maxItems', 'default'] as const

/** `within` holds the references that led here, so that a schema which contains itself ends. */
export function describeShape(api: OpenApi, schema: Schema, within: string[] = []): Shape {
  const shape: Shape = { type: 'any', rules: rulesOf(schema), description: [], fields: [], variants: [] }
  const found = { ...shape, ...structureOf(api, schema, within) }
  return {
    ...found,
    rules: [...new Set([...found.rules, ...shape.rules])],
    description: schema.description ? piecesOf(schema.description) : found.description,
  }
}

/** Descriptions mark code with backticks. */
export function piecesOf(description: string): Piece[] {
  return description ? description.split('`').map((text, index) => ({ text, code: index % 2 === 1 })) : []
}

function structureOf(api: OpenApi, schema: Schema, within: string[]): Partial<Shape> {
  const describe = (inner: Schema): Shape => describeShape(api, inner, within)
  const choices = schema.oneOf ?? schema.anyOf
  const values = 'const' in schema ? [schema.const] : schema.enum
  if (schema.$ref) {
    const target = api.components?.schemas?.[schema.$ref.split('/').at(-1) as string]
    return target && !within.includes(schema.$ref) ? describeShape(api, target, [...within, schema.$ref]) : {}
  }
  if (choices) return unite(choices.map(describe))
  if (values) return { type: values.map((value) => JSON.stringify(value)).join(' | ') }

  const type = [schema.type ?? 'any'].flat().join(' | ')
  if (schema.items) {
    const { type, fields, variants } = describe(schema.items)
    return { type: type.includes(' ') ? `(${type})[]` : `${type}[]`, fields, variants }
  }
  const fields = Object.entries(schema.properties ?? {}).map(([name, inner]) => ({
    ...describe(inner),
    name,
    required: Boolean(schema.required?.includes(name)),
  }))
  return { type: schema.format ? `${type} (${schema.format})` : type, fields }
}

function unite(shapes: Shape[]): Partial<Shape> {
  const type = [...new Set(shapes.map(({ type }) => type))].join(' | ')
  const objects = shapes.filter(({ fields, variants }) => fields.length + variants.length > 0)
  const rules = shapes.flatMap(({ rules }) => rules)
  if (objects.length < 2) return { ...(objects[0] ?? shapes[0]), type, rules }
  return {
    type,
    variants: objects.flatMap((shape) => (shape.variants.length > 0 ? shape.variants : [variantOf(shape)])),
  }
}

function variantOf(shape: Shape): Shape['variants'][number] {
  const { fields } = shape
  const telling = fields.find(({ type }) => /^"[^"]*"$/.test(type))
  return {
    ...shape,
    label: telling ? `${telling.name}: ${telling.type}` : `{ ${fields.map(({ name }) => name).join(', ')} }`,
  }
}

/** Zod bounds every integer by what JavaScript can hold, which tells a reader nothing. */
function rulesOf(schema: Schema): string[] {
  const stated = RULES.filter((rule) => rule in schema && Math.abs(Number(schema[rule])) !== Number.MAX_SAFE_INTEGER)
  return stated.map((rule) => `${rule}: ${JSON.stringify(schema[rule])}`)
}
