import { STATUS_CODES } from 'node:http'
import type { OpenApi, Operation, Payload } from './openapi.js'
import { describeShape, type Piece, piecesOf, type Shape } from './shapes.js'

export interface Section {
  id: string
  name: string
  calls: Call[]
}

interface Call {
  id: string
  method: string
  tone: string
  path: string
  summary: string
  description: Piece[]
  parameters: Pick<Shape, 'fields' | 'variants'> | false
  body: Shape | false
  answers: { status: string; shape: Shape | false }[]
}

const TONES: Record<string, string> = { get: 'accent', delete: 'danger' }

/** Every call of the document, by its first tag. */
export function describeSections(api: OpenApi): Section[] {
  const sections = new Map<string, Call[]>()
  for (const [path, operations] of Object.entries(api.paths).sort(([one], [other]) => (one < other ? -1 : 1))) {
    for (const [method, operation] of Object.entries(operations)) {
      const name = operation.tags?.[0] ?? api.info.title
      sections.set(name, [...(sections.get(name) ?? []), describeCall(api, method, path, operation)])
    }
  }
  return [...sections]
    .map(([name, calls]) => ({ id: anchor(name), name, calls }))
    .sort((one, other) => one.name.localeCompare(other.name, 'en'))
}

function describeCall(api: OpenApi, method: string, path: string, operation: Operation): Call {
  const { summary = '', description = '', parameters = [], requestBody, responses = {} } = operation
  const fields = parameters.map((parameter) => ({
    ...describeShape(api, { description: parameter.description, ...parameter.schema }),
    name: parameter.in === 'path' ? `{${parameter.name}}` : `?${parameter.name}`,
    required: Boolean(parameter.required),
  }))
  return {
    id: anchor(`${method} ${path}`),
    method: method.toUpperCase(),
    tone: TONES[method] ?? 'warning',
    path,
    summary,
    description: piecesOf(description),
    parameters: fields.length > 0 && { fields, variants: [] },
    body: shapeOf(api, requestBody),
    answers: Object.entries(responses)
      .filter(([status]) => status in STATUS_CODES)
      .map(([status, payload]) => ({ status: `${status} ${STATUS_CODES[status]}`, shape: shapeOf(api, payload) })),
  }
}

function shapeOf(api: OpenApi, payload?: Payload): Shape | false {
  const [content] = Object.values(payload?.content ?? {})
  return content?.schema ? describeShape(api, content.schema) : false
}

function anchor(text: string): string {
  return (text.toLowerCase().match(/[a-z0-9]+/g) ?? []).join('-')
}
