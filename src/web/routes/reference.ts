import { STATUS_OF } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { API_PREFIX } from '../openapi.js'
import type { OpenApi } from '../reference/openapi.js'
import { describeSections, type Section } from '../reference/sections.js'

export default function (app: App, { url }: Portal): void {
  let sections: Section[] | undefined

  app.get('/api', ({ t, locale }, reply) => {
    sections ??= describeSections(app.swagger() as OpenApi)
    return reply.page('reference/page', {
      title: t('reference.title'),
      language: locale.language,
      root: url.absolute(API_PREFIX),
      sections,
      errors: Object.entries(STATUS_OF).map(([code, status]) => ({
        code,
        status,
        meaning: t(`reference.error.${code}`),
      })),
    })
  })
}
