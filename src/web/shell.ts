import { avatarOf } from '../content/avatar.js'
import { findWidgetable } from '../editing/widgetables.js'
import { assetTags } from '../render/assets.js'
import { describeViewer } from '../render/context.js'
import type { Drawn } from '../render/scene.js'
import { drawTemplate } from '../render/templated.js'
import type { Visit } from './scene.js'
import { viewBasics, viewTemplate } from './templates.js'

export interface PageData {
  title: string
  /** Built files, such as `edit.js` and `edit.css`. */
  scripts?: string[]
  styles?: string[]
  /** The definitions whose styles and scripts the page needs. */
  assets?: string[]
  [name: string]: unknown
}

export interface Whereabouts {
  /** With its query. */
  path: string
  notice?: string
  /** Leaves out the site's own header and footer, which may need the database. */
  plain?: boolean
}

const SECTIONS = {
  home: '/',
  dashboard: '/dashboard',
  pages: '/pages',
  events: '/events',
  groups: '/groups',
  people: '/people',
}
const SYMBOLS: Record<string, string> = {
  home: 'house',
  dashboard: 'layout-dashboard',
  pages: 'newspaper',
  events: 'calendar-days',
  groups: 'users-round',
  people: 'contact-round',
}
const ADMIN_SECTIONS = { site: '/admin', users: '/admin/users', defaults: '/admin/defaults' }

export async function drawPage(visit: Visit, where: Whereabouts, view: string, data: PageData): Promise<string> {
  return viewTemplate(view)(await shellData(visit, where, data))
}

/** `data` with all that views/shell.mustache needs beside it. */
export async function shellData(visit: Visit, where: Whereabouts, data: PageData): Promise<object> {
  const { portal, site, viewer, locale } = visit
  const { url, bundles } = portal
  const common = { site, navigation: describeNavigation(visit, where.path) }
  const [header, footer] = where.plain
    ? []
    : [await drawOverride(visit, 'header', common), await drawOverride(visit, 'footer', common)]
  const built = (name: string): string => url.asset(bundles.keys[name] ?? name)

  const shell = {
    title: data.title === site.name ? site.name : `${data.title} · ${site.name}`,
    language: locale.language,
    direction: locale.direction,
    theme: viewer.user?.theme,
    zone: !viewer.user?.timeZone && locale.timeZone,
    favicon: common.navigation.logo ?? built('mark.svg'),
    styles: ['app.css', ...(data.styles ?? [])].map(built),
    scripts: ['view.js', ...(portal.settings.dev ? ['reload.js'] : []), ...(data.scripts ?? [])].map(built),
    assets: assetTags(
      portal,
      [data, header, footer].flatMap((part) => part?.assets ?? []),
    ),
    reload: portal.settings.dev && url('/catalog-changed', { since: portal.catalog.version }),
    header: header?.html,
    footer: footer?.html,
    notice: where.notice,
  }
  return { ...viewBasics(portal, locale), ...common, current_user: describeViewer(url, viewer), ...data, shell }
}

function describeNavigation(
  { portal: { url, bundles }, site, viewer: { user, pending = {} }, locale }: Visit,
  address: string,
): { logo?: string } & Record<string, unknown> {
  const path = address.split('?')[0] ?? ''
  const invitations = Object.values(pending).filter((status) => status === 'invited').length
  const linksTo = (sections: Record<string, string>, words: string): object[] => {
    const current = Object.values(sections).findLast((section) => path === section || path.startsWith(`${section}/`))
    return Object.entries(sections)
      .filter(([name]) => user || name !== 'dashboard')
      .map(([name, section]) => ({
        label: locale.t(`${words}.${name}`),
        symbol: bundles.icons[SYMBOLS[name] ?? ''],
        url: url(section),
        current: section === current,
        waiting: name === 'groups' && invitations > 0 && locale.t('shell.invitations', { count: invitations }),
      }))
  }
  const admitted = user !== null || site.access === 'public'
  const atDoor = /^\/(login|signup|setup|reset)?$/.test(path)
  return {
    logo: site.logoId ? url(`/uploads/${site.logoId}/thumbnail`) : undefined,
    links: admitted ? linksTo(SECTIONS, 'shell.section') : [],
    admin: user?.admin && path.startsWith('/admin') ? linksTo(ADMIN_SECTIONS, 'shell.admin') : [],
    avatar: user && avatarOf(url, { name: user.username, title: user.displayName, pictureId: user.pictureId }),
    sign_in_url: url('/login', { next: !atDoor && url(path) }),
    sign_up_url: site.signUp === 'open' && url('/signup'),
  }
}

/** The site's own layouts/header.mustache or footer.mustache. One that fails gives way to ours. */
async function drawOverride(visit: Visit, part: 'header' | 'footer', data: object): Promise<Drawn | undefined> {
  const { portal, reader, site, viewer } = visit
  const template = portal.catalog.chrome[part]
  // It may embed widgets, which a visitor at the door of a closed site must not see.
  if (!template || (!viewer.user && site.access !== 'public')) return undefined
  try {
    return await drawTemplate(
      { ...visit, widgetable: await findWidgetable(reader, viewer, 'home') },
      template,
      data,
      visit.linked?.params,
    )
  } catch (error) {
    portal.log.error({ err: error }, `The site's layouts/${part}.mustache failed.`)
    reader.until(0)
    return undefined
  }
}
