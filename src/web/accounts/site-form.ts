import type { FastifyRequest } from 'fastify'
import { SIGN_UP, SITE_ACCESS, SITE_ID, type Site } from '../../accounts/site.js'
import { parseSiteChange, updateSite } from '../../accounts/site-settings.js'
import { DATE_FORMATS } from '../../language/formatters.js'
import { localeFor } from '../../language/locale.js'
import type { Translate } from '../../language/messages.js'
import type { Portal } from '../../render/portal.js'
import type { Store } from '../../store/types.js'
import { changedFields, shownField } from '../changed-fields.js'
import { languageChoices, namedChoices, timeZoneChoices } from '../choices.js'
import { describeFields, type FieldSpec, type FormState, formOf } from '../forms.js'
import { pictureFields, takePicture } from './pictures.js'

/** A colour input cannot be empty, so this value of it stands for the style sheet's own accent. */
const STANDARD_ACCENT = '#0f766e'

export async function saveSite(store: Store, request: FastifyRequest): Promise<void> {
  const { standardAccent, accent, ...form } = changedFields(formOf(request))
  const input = { ...form, accent: standardAccent || accent === STANDARD_ACCENT ? null : accent }
  parseSiteChange(request.viewer, input)
  await updateSite(store, request.viewer, input, await takePicture(store, request, 'logo', SITE_ID))
}

export function describeSiteForm(
  { t, site, locale }: FastifyRequest,
  { url, store }: Portal,
  state: FormState,
): object[] {
  const today = (value: string): string => localeFor(locale.language, locale.timeZone, value).format.date(store.now())
  const sections = {
    look: lookFields(t, site),
    who: accessFields(t, site),
    region: regionFields(t, site, today),
    embedding: [embedField(t, site)],
  }
  sections.look.push(shownField(Object.values(sections).flat()))
  return Object.entries(sections).map(([name, fields]) => ({
    heading: t(`admin.site.${name}`),
    logoUrl: name === 'look' && site.logoId && url(`/uploads/${site.logoId}`),
    fields: describeFields(fields, state),
  }))
}

function lookFields(t: Translate, { name, logoId, accent }: Site): FieldSpec[] {
  const hint = t('admin.site.accent_hint')
  const reset: FieldSpec = { name: 'standardAccent', type: 'checkbox', label: t('admin.site.standard_accent') }
  return [
    { name: 'name', label: t('admin.site.name'), value: name, required: true, maxLength: 100 },
    ...pictureFields(t, 'logo', logoId),
    { name: 'accent', type: 'color', label: t('admin.site.accent'), value: accent ?? STANDARD_ACCENT, hint },
    ...(accent ? [reset] : []),
  ]
}

function accessFields(t: Translate, { access, signUp }: Site): FieldSpec[] {
  const [seeing, joining] = [namedChoices(t, 'admin.access', SITE_ACCESS), namedChoices(t, 'admin.sign_up', SIGN_UP)]
  return [
    { name: 'access', type: 'radio', label: t('admin.site.access'), value: access, choices: seeing },
    { name: 'signUp', type: 'radio', label: t('admin.site.sign_up'), value: signUp, choices: joining },
  ]
}

function regionFields(t: Translate, site: Site, today: (format: string) => string): FieldSpec[] {
  const hint = t('admin.site.language_hint')
  const zones = timeZoneChoices(site.timeZone)
  const formats = DATE_FORMATS.map((value) => ({ value, label: today(value) }))
  return [
    {
      name: 'language',
      type: 'select',
      label: t('admin.site.language'),
      value: site.language,
      choices: languageChoices(),
      hint,
    },
    { name: 'timeZone', type: 'select', label: t('admin.site.time_zone'), value: site.timeZone, choices: zones },
    {
      name: 'dateFormat',
      type: 'select',
      label: t('admin.site.date_format'),
      value: site.dateFormat,
      choices: formats,
    },
  ]
}

function embedField(t: Translate, { embedHosts }: Site): FieldSpec {
  const [label, hint] = [t('admin.site.embed_hosts'), t('admin.site.embed_hosts_hint')]
  return { name: 'embedHosts', type: 'textarea', label, hint, value: embedHosts.join('\n'), rows: 6, dir: 'ltr' }
}
