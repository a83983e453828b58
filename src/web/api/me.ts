import { z } from 'zod'
import { requireUser } from '../../accounts/access.js'
import { preferencesSchema, updatePreferences } from '../../accounts/preferences.js'
import { ROLES, THEMES } from '../../accounts/viewer.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'

const tags = ['Users']

const response = {
  200: z.object({
    username: z.string(),
    displayName: z.string(),
    admin: z.boolean(),
    language: z.string().nullable(),
    timeZone: z.string().nullable(),
    theme: z.enum(THEMES),
    groups: z.array(z.object({ name: z.string(), title: z.string(), role: z.enum(ROLES) })),
  }),
}

export default function (app: App, { store }: Portal): void {
  app.get('/me', { schema: { tags, summary: 'Read your settings and groups', response } }, async ({ viewer }) => ({
    ...requireUser(viewer),
    groups: [...viewer.groups],
  }))

  app.patch(
    '/me',
    { schema: { tags, summary: 'Change your settings', body: preferencesSchema.strict(), response } },
    async ({ viewer, body }) => ({ ...(await updatePreferences(store, viewer, body)), groups: [...viewer.groups] }),
  )
}
