import { IntlMessageFormat } from 'intl-messageformat'
import { flatten, type MessageTree } from '../../language/messages.js'
import { nearest } from '../../text/nearest.js'
import { readYaml } from '../../text/yaml.js'
import { readText, type SourceFile } from '../files.js'
import type { Definition, Finding } from '../types.js'

/** Messages that cannot be formatted, and translations of keys that English does not have. */
export function checkMessages(definition: Definition, file: SourceFile): Finding[] {
  const { value, locate } = readYaml(readText(file), file.path)
  const known = keysOf(definition)
  return [...flatten((value ?? {}) as MessageTree)].flatMap(([key, text]) => {
    const at = (part: 'key' | 'value'): Omit<Finding, 'code' | 'reason' | 'fix'> => ({
      file: file.path,
      ...locate(key.split('.'), part),
    })
    if (!known.includes(key)) {
      const near = nearest(key, known)
      const fix = near ? `Did you mean "${near}"?` : 'Add it in English, or remove it here.'
      return { code: 'unknown-message', ...at('key'), reason: `There is no "${key}" to translate.`, fix }
    }
    if (key.startsWith('definition.') || isFormattable(text)) return []
    const fix = 'Close each {, give each plural an "other", and write a brace that is only text as \'{\'.'
    return { code: 'invalid-message', ...at('value'), reason: `"${key}" is not an ICU message.`, fix }
  })
}

function keysOf(definition: Definition): string[] {
  const { messages, options } = definition.words('en')
  return [...flatten({ ...messages, definition: { name: '', description: '', options } }).keys()]
}

function isFormattable(text: string): boolean {
  try {
    return Boolean(new IntlMessageFormat(text, 'en', undefined, { ignoreTag: true }))
  } catch {
    return false
  }
}
