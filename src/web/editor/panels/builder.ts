import { MOST_ROWS } from '../../../arrangement/edits.js'
import { buildRows, type Plan, planOf, ROW_KINDS, SIDEBARS } from '../../../arrangement/layouts.js'
import { asValue, panelPath, panelUrl } from '../addresses.js'
import { mapOf } from '../layout-map.js'
import type { Panel } from '../panel.js'
import { saveButton } from '../submit.js'

/** Each button holds the whole layout that it leads to, so every step is one edit, saved at once and undone alone. */
export const builder: Panel = {
  draw(editor) {
    const { t, arrangement } = editor
    const { rows, sidebars } = planOf(arrangement.layout.rows)
    const editTo = (change: Partial<Plan>): string => asValue({ op: 'layout', rows, sidebars, ...change })
    const kindLabel = (kind: string): string => t(`editor.builder.kinds.${kind.replace('-', '_')}`)
    const counts = new Map(arrangement.slots.map(({ name, widgets }) => [name, widgets.length]))

    return {
      heading: t('editor.builder.title'),
      intro: t(arrangement.may.layout ? 'editor.builder.intro' : 'editor.layout.locked'),
      open: arrangement.may.layout,
      picker: panelUrl(editor, 'layout'),
      built: rows.map((row, at) => {
        const others = rows.toSpliced(at, 1)
        const step = (name: string, icon: string, to: Plan['rows'] | false): object => ({
          id: `row-${row.slots?.[0]}-${name}`,
          symbol: editor.icons[icon],
          label: t(`editor.builder.${name}`, { row: at + 1 }),
          edit: to && editTo({ rows: to }),
        })
        return {
          label: kindLabel(row.kind),
          holds: t('editor.builder.holds', {
            count: (row.slots ?? []).reduce((sum, name) => sum + (counts.get(name) ?? 0), 0),
          }),
          map: mapOf(arrangement.layout.rows.slice(at, at + 1)),
          steps: [
            step('up', 'arrow-up', at > 0 && others.toSpliced(at - 1, 0, row)),
            step('down', 'arrow-down', at < others.length && others.toSpliced(at + 1, 0, row)),
            step('remove', 'trash-2', others),
          ],
        }
      }),
      full: rows.length >= MOST_ROWS && t('editor.builder.full', { limit: MOST_ROWS }),
      kinds: ROW_KINDS.map((kind) => ({
        id: `add-row-${kind}`,
        label: kindLabel(kind),
        map: mapOf(buildRows({ rows: [{ kind }] }).slice(0, 1)),
        edit: editTo({ rows: [...rows, { kind }] }),
      })),
      sidebars: SIDEBARS.map((side) => ({
        id: `sidebars-${side}`,
        label: t(`editor.builder.sidebars.${side}`),
        map: mapOf(buildRows({ rows: [], sidebars: side })),
        current: side === sidebars,
        edit: editTo({ sidebars: side }),
      })),
    }
  },

  async save(editor, form) {
    return { ...(await saveButton(editor, form)), open: panelPath(editor, 'builder') }
  },
}
