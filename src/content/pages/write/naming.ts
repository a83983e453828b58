import { newId } from '../../../ids.js'
import type { Reader } from '../../../store/types.js'
import { idOfName } from '../find.js'
import { lineOf } from '../text/facts.js'
import { isUntitled, nameFromTitle, splitName } from '../text/names.js'
import type { Prepared } from './prepare.js'

const MOST_NUMBERED = 50

/** The name of a page that is `untitled-N` or has none yet: its title's, once it has one. Any other name stays. */
export async function settleName(
  reader: Reader,
  collectionId: string,
  id: string,
  name: string,
  text: Prepared,
): Promise<string> {
  const { folder, filename } = splitName(name)
  if (filename && !isUntitled(name)) return name
  const stem = nameFromTitle(lineOf(text.metadata.title) || text.firstHeading)
  if (!stem && filename) return name
  return freeName(reader, collectionId, id, `${folder && `${folder}/`}${stem || 'untitled'}`)
}

export async function freeName(reader: Reader, collectionId: string, id: string, wanted: string): Promise<string> {
  return firstFree(wanted, async (name) => ((await idOfName(reader, collectionId, name)) ?? id) === id)
}

/** `wanted`, else `wanted-2`, `wanted-3` and so on. */
export async function firstFree(wanted: string, isFree: (candidate: string) => Promise<boolean>): Promise<string> {
  for (let number = 1; number <= MOST_NUMBERED; number++) {
    const candidate = number === 1 ? wanted : `${wanted}-${number}`
    if (await isFree(candidate)) return candidate
  }
  return `${wanted}-${newId().slice(0, 8)}`
}
