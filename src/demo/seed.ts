import type { Portal } from '../render/portal.js'
import { addEvents, addPages } from './content.js'
import { arrangeWidgets } from './layers.js'
import { addOutsideCopies } from './outside.js'
import { addPeople } from './people.js'

/** Fills an empty site with a made-up community, through the same verbs that people use. Dates count from `today`. */
export async function seedDemo(portal: Portal, today: Date): Promise<void> {
  const cast = await addPeople(portal.store)
  await addOutsideCopies(portal.store, today)
  await arrangeWidgets(portal, cast)
  await addEvents(portal.store, cast, today)
  await addPages(portal.store, cast, today)
}
