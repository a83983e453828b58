import type { FastifyReply, FastifyRequest } from 'fastify'
import { requireUser } from '../../accounts/access.js'
import { updatePreferences } from '../../accounts/preferences.js'
import { THEMES } from '../../accounts/viewer.js'
import type { Portal } from '../../render/portal.js'
import { showSettings } from '../accounts/settings-page.js'
import type { App } from '../app.js'
import { languageChoices, namedChoices, timeZoneChoices } from '../choices.js'
import { attemptForm, describeFields, type FieldSpec, type FormState, formOf } from '../forms.js'
import { setContext } from '../request/context.js'

export default function (app: App, { store, url }: Portal): void {
  app.get('/settings', (request, reply) => show(request, reply))

  app.post('/settings', (request, reply) => {
    const save = async (): Promise<unknown> => {
      const user = await updatePreferences(store, request.viewer, formOf(request))
      // So that the notice is in the language just chosen.
      setContext(request, request.site, { ...request.viewer, user })
      return reply.goTo('/settings', 'account.saved')
    }
    return attemptForm(request, reply, save, (state) => show(request, reply, state))
  })

  function show(request: FastifyRequest, reply: FastifyReply, state: FormState = {}): unknown {
    const fields = describeFields(preferenceFields(request), state)
    return showSettings(request, reply, url, 'general', { problem: state.problem, fields })
  }
}

function preferenceFields({ t, viewer }: FastifyRequest): FieldSpec[] {
  const { language, timeZone, theme } = requireUser(viewer)
  const languages = [{ value: '', label: t('account.settings.browser_language') }, ...languageChoices()]
  const zones = [{ value: '', label: t('account.settings.browser_time_zone') }, ...timeZoneChoices(timeZone)]
  const themes = namedChoices(t, 'account.theme', THEMES)
  return [
    { name: 'language', type: 'select', label: t('account.field.language'), value: language ?? '', choices: languages },
    { name: 'timeZone', type: 'select', label: t('account.field.time_zone'), value: timeZone ?? '', choices: zones },
    { name: 'theme', type: 'radio', label: t('account.field.theme'), value: theme, choices: themes },
  ]
}
