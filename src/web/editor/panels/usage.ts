import { readUsage } from '../../../editing/usage.js'
import { layerOf } from '../editor.js'
import { widgetTitle } from '../names.js'
import type { Panel } from '../panel.js'

export const usage: Panel = {
  async draw(editor) {
    const { t, locale, arrangement } = editor
    const counts = await readUsage(...layerOf(editor))
    return {
      heading: t('editor.usage.title'),
      intro: t('editor.usage.intro'),
      widgets: arrangement.slots
        .flatMap(({ widgets }) => widgets)
        .map((widget) => {
          const { closed = 0, folded = 0, moved = 0 } = counts.get(widget.id) ?? {}
          const cells = [closed, folded, moved].map((count) => ({
            count: locale.format.number(count),
            none: count === 0,
          }))
          return { title: widgetTitle(editor, widget), cells }
        }),
    }
  },
}
