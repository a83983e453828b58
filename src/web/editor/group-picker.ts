import { z } from 'zod'
import { listGroups } from '../../accounts/group-lists.js'
import { parseInput } from '../../problem.js'
import type { Form } from '../forms.js'
import type { Editor } from './editor.js'
import { manySchema } from './submit.js'

const pickedSchema = z.object({ groups: manySchema, others: z.string().max(5000).default('') })

/** For editor/group-picker.mustache. Where there are more groups than it lists, the others are typed by name. */
export async function groupPicker({ reader, viewer }: Editor, chosen: string[], mine = false): Promise<object> {
  const { items, next } = await listGroups(reader, viewer, { mine })
  const unlisted = chosen.filter((name) => !items.some((group) => group.name === name))
  const groups = [...unlisted.map((name) => ({ name, title: name })), ...items]
  return {
    groups: groups.map(({ name, title }) => ({ name, title, checked: chosen.includes(name) })),
    more: next !== undefined,
  }
}

export function groupsIn(form: Form): string[] {
  const { groups, others } = parseInput(pickedSchema, form)
  return [...new Set([...groups, ...others.split(/[\s,;،]+/).filter(Boolean)])]
}
