import type { FastifyReply, FastifyRequest } from 'fastify'
import { requireUser } from '../../accounts/access.js'
import { ownerPath } from '../../accounts/owners.js'
import type { SignIn } from '../../accounts/sign-ins.js'
import type { Urls } from '../../urls.js'

const TABS = {
  general: { path: '/settings', view: 'account/settings' },
  profile: { path: '/settings/profile', view: 'people/settings' },
  security: { path: '/settings/security', view: 'account/security' },
  tokens: { path: '/settings/tokens', view: 'account/tokens' },
}

/** One tab of the viewer's own settings. */
export function showSettings(
  { t, viewer }: FastifyRequest,
  reply: FastifyReply,
  url: Urls,
  tab: keyof typeof TABS,
  data: object,
): unknown {
  return reply.page(TABS[tab].view, {
    title: `${t(`account.settings.${tab}`)} · ${t('account.settings.title')}`,
    profileUrl: url(ownerPath('user', requireUser(viewer).username)),
    tabsLabel: t('account.settings.title'),
    tabs: Object.entries(TABS).map(([name, { path }]) => ({
      href: url(path),
      label: t(`account.settings.${name}`),
      current: name === tab,
    })),
    ...data,
  })
}

export function describeSignIns({ t, locale }: FastifyRequest, signIns: SignIn[], kind: SignIn['kind']): object[] {
  const unnamed = t(kind === 'token' ? 'account.tokens.unnamed' : 'account.security.unknown_browser')
  return signIns
    .filter((signIn) => signIn.kind === kind)
    .map(({ id, label, createdAt, current }) => ({
      id,
      current,
      label: label || unnamed,
      since: t('account.security.since', { date: locale.format.dateTime(createdAt) }),
    }))
}
