import { z } from 'zod'
import { catalogueFor, isLanguage, type MessageTree, overlay, translator } from '../../language/messages.js'
import { readYamlAs } from '../../text/yaml.js'
import { readText, type SourceFile } from '../files.js'
import { type Findings, noting } from '../findings.js'
import type { OptionSpec, Words } from '../types.js'
import { inherited, type Lineage } from './lineage.js'

const Message: z.ZodType<string | MessageTree> = z.lazy(() =>
  z.union(
    [z.string(), z.record(z.string(), Message)],
    'Write text, in quotes if it starts with { or looks like a number',
  ),
)
const Text = z.string().optional()
const OptionWords = z.strictObject({
  label: Text,
  description: Text,
  choices: z.record(z.string(), z.string()).optional(),
})
const DefinitionWords = z.strictObject({
  name: Text,
  description: Text,
  options: z.record(z.string(), OptionWords).optional(),
})
const MessageFile = z.object({ definition: DefinitionWords.optional() }).catchall(Message)

type Translation = z.output<typeof MessageFile>

/** A widget's words in any language. A broken translation is a finding, and English stands in for it. */
export function readWords(lineage: Lineage, options: OptionSpec[], findings: Findings): (language: string) => Words {
  const english = treeOf(lineage, 'en', readMessages)
  // The bundled translations are known to be sound, so they wait until someone reads their language.
  for (const [key, file] of lineage.files) {
    if (isMessageFile(key) && !file.bundled) noting(findings, () => readMessages(file))
  }

  const known = new Map<string, Words>()
  const translation = (language: string): MessageTree =>
    language === 'en'
      ? english
      : overlay(
          english,
          treeOf(lineage, language, (file) => noting([], () => readMessages(file))),
        )
  return (language) => {
    const words = known.get(language) ?? wordsOf(lineage, options, language, translation(language))
    known.set(language, words)
    return words
  }
}

export function isMessageFile(key: string): boolean {
  return /^messages\/[\w-]+\.yml$/.test(key)
}

function treeOf(
  { folders }: Lineage,
  language: string,
  read: (file: SourceFile) => MessageTree | undefined,
): MessageTree {
  return folders.reduce((tree: MessageTree, { files, value }) => {
    const file = files.get(`messages/${language}.yml`)
    return overlay(forHeir(tree, value.description), (file && read(file)) ?? {})
  }, {})
}

export function readMessages(file: SourceFile): MessageTree {
  return readYamlAs(MessageFile, readText(file), file.path) as MessageTree
}

/** A widget that extends another takes its messages, but not the translations of a name that it does not have. */
function forHeir(tree: MessageTree, ownDescription: string | undefined): MessageTree {
  const { name: _, description, ...rest } = (tree as Translation).definition ?? {}
  return { ...tree, definition: { ...rest, ...(description && !ownDescription && { description }) } as MessageTree }
}

function wordsOf(lineage: Lineage, options: OptionSpec[], language: string, tree: MessageTree): Words {
  const { definition: _, ...messages } = tree
  const translated = (tree as Translation).definition ?? {}
  const { t } = catalogueFor(isLanguage(language) ? language : 'en')
  const optionWords = ({
    name,
    label,
    description,
    choices = [],
    choiceLabels,
  }: OptionSpec): Words['options'][string] => {
    const given = translated.options?.[name]
    return {
      // Only the options that every widget may have are without a label.
      label: given?.label ?? (label || t(`catalog.option.${name}.label`)),
      description: given?.description ?? (label ? description : description || t(`catalog.option.${name}.description`)),
      choices: { ...Object.fromEntries(choices.map((choice) => [choice, choice])), ...choiceLabels, ...given?.choices },
    }
  }
  return {
    title: translated.name ?? lineage.own.value.name,
    description: translated.description ?? inherited(lineage, 'description') ?? '',
    options: Object.fromEntries(options.map((spec) => [spec.name, optionWords(spec)])),
    messages,
    t: translator(messages, language),
  }
}
