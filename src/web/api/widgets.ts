import { z } from 'zod'
import { widgetData } from '../../render/data.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { runRequestedAction } from '../widgets/action.js'
import { widgetPath } from '../widgets/address.js'
import { widgetScene } from '../widgets/scene.js'

const tags = ['Widgets']

export default function (app: App, portal: Portal): void {
  app.get(
    '/widgetables/:ref/widgets/:id/data',
    {
      schema: {
        tags,
        summary: "Read what a widget's partial is given",
        description: "It waits for slow data. The query string is the widget's parameters.",
        params: widgetPath,
      },
    },
    async (request) => widgetData(await widgetScene(request, portal, request.params), request.params.id),
  )

  app.post(
    '/widgetables/:ref/widgets/:id/actions/:name',
    {
      config: { upload: true },
      schema: {
        tags,
        summary: "Run one of a widget's actions",
        description: "The body is the action's input, as JSON or as a form. The answer is what the action returned.",
        params: widgetPath.extend({ name: z.string() }),
      },
    },
    async (request) => runRequestedAction(request, await widgetScene(request, portal, request.params), request.params),
  )
}
