import { z } from 'zod'
import type { Controller } from '../../kit/controller.js'
import { START } from '../../text/file-error.js'
import { checkYaml, FileError } from '../../text/yaml.js'

const Callable = z.custom((value) => typeof value === 'function', 'Make it a function')

const Action = z.strictObject({
  permission: z.enum(['view', 'member', 'edit']),
  input: z.custom((value) => value instanceof z.ZodType, 'Give a zod schema, such as z.object({})'),
  run: Callable,
})

const Shape = z.strictObject({
  load: Callable.optional(),
  actions: z
    .record(z.string().regex(/^[a-z][\w-]{0,39}$/i, 'Use up to 40 letters, digits, _ and -'), Action)
    .optional(),
})

/** A module's controller: its default export, or else its exports `load` and `actions`. No compiler has checked it. */
export function checkController({ default: main, load, actions }: Record<string, unknown>, file: string): Controller {
  const controller = main ?? ((load || actions) && { load, actions })
  if (typeof controller !== 'object') {
    const fix = 'Write: export default defineWidget({ load() { … } })'
    throw new FileError(file, START, 'This file exports no controller.', fix, 'invalid-controller')
  }
  checkYaml(Shape, { value: controller, locate: () => START }, file)
  return controller as Controller
}
