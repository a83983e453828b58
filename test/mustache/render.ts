import { type CompileOptions, compile, TemplateError } from '../../src/mustache/index.js'

export function render(source: string, data?: unknown, options?: CompileOptions): string {
  return compile(source, options)(data)
}

/** The TemplateError that compiling or rendering throws. */
export function failure(source: string, data?: unknown, options?: CompileOptions): TemplateError {
  try {
    render(source, data, options)
  } catch (error) {
    if (error instanceof TemplateError) return error
    throw error
  }
  throw new Error('The template rendered without an error')
}
