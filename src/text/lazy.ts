import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

/** Builds a value from heavy packages when it is first needed, which keeps start-up quick and an idle server small. */
export function lazily<Value>(build: (require: NodeJS.Require) => Value): () => Value {
  let value: Value | undefined
  return () => {
    value ??= build(require)
    return value
  }
}
