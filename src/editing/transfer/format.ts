import { z } from 'zod'
import {
  audienceSchema,
  MOST_WIDGETS,
  nameSchema,
  namesSchema,
  optionsSchema,
  rowsSchema,
  sidebarsSchema,
  slotNameSchema,
} from '../../arrangement/edits.js'

export const FORMAT = 1
const MOST_SETTINGS = 2000

const id = z.union([nameSchema, z.int().transform(String)])

const shared = {
  name: nameSchema,
  order: z.string().trim().max(1000).nullish(),
  folded: z.boolean().nullish(),
  options: optionsSchema.nullish(),
  locks: namesSchema.nullish(),
}

const widgetEntry = z.strictObject({
  ...shared,
  id: id.nullish(),
  slot: slotNameSchema,
  audience: audienceSchema.optional(),
})

const settingEntry = z.strictObject({ ...shared, id, slot: slotNameSchema.nullish(), hidden: z.boolean().nullish() })

/** One layer as a file. A key with nothing after it counts as left out. */
export const layerFileSchema = z.strictObject({
  mullion: z.literal([FORMAT, `${FORMAT}`], 'editing.import.not_a_layer'),
  layout: nameSchema.nullish(),
  rows: rowsSchema.nullish(),
  sidebars: sidebarsSchema.nullish(),
  locks: namesSchema.nullish(),
  widgets: z.array(widgetEntry).max(MOST_WIDGETS).nullish(),
  settings: z.array(settingEntry).max(MOST_SETTINGS).nullish(),
})

export type LayerFile = z.output<typeof layerFileSchema>
export type WidgetEntry = z.output<typeof widgetEntry>
export type SettingEntry = z.output<typeof settingEntry>
