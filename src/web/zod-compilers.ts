import type { FastifyServerOptions } from 'fastify'
import { serializerCompiler } from 'fastify-type-provider-zod'
import type { z } from 'zod'
import { parseInput } from '../problem.js'

/** Each route's zod schemas check its input and shape its answer. Given these, Fastify never loads its own compilers. */
export const ZOD_COMPILERS = {
  buildValidator: () => checkWith,
  buildSerializer: () => serializerCompiler,
} as unknown as NonNullable<FastifyServerOptions['schemaController']>['compilersFactory']

function checkWith({ schema }: { schema: z.ZodType }): (input: unknown) => object {
  return (input) => {
    try {
      return { value: parseInput(schema, input ?? {}) }
    } catch (error) {
      return { error }
    }
  }
}
