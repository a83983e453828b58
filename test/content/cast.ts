import { ok } from '../support/ok.js'
import { type SiteOptions, startSite } from '../support/site.js'

/** A site whose public group `choir` has an admin, `leader`, and a member, `singer`. `time.now` is its clock. */
export async function startCast(options: SiteOptions = {}) {
  const time = { now: Date.parse('2030-05-08T10:00:00Z') }
  const site = await startSite({ clock: () => time.now, ...options })
  const admin = await site.user('admin', { admin: true })
  const leader = await site.user('leader')
  const singer = await site.user('singer')
  const outsider = await site.user('outsider')
  await ok(leader.api('POST', '/groups', { name: 'choir', title: 'Choir' }))
  await ok(singer.api('PUT', '/groups/choir/members/singer', { role: 'member' }))
  return { site, time, admin, leader, singer, outsider, visitor: site.visitor }
}

export const ON_CHOIR = { ref: 'group:choir', layer: 'group' }
