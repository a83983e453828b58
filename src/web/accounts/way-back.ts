import type { FastifyRequest } from 'fastify'
import { isSiteAdmin } from '../../accounts/access.js'
import type { Owner } from '../../accounts/owners.js'
import type { Urls } from '../../urls.js'
import { formOf } from '../forms.js'

/** The page that the form was on, if that is a page of this site. */
export function wayBack(request: FastifyRequest, url: Urls, otherwise: string): string {
  return url.local(formOf(request).back) ?? otherwise
}

/** Someone who is not, or no longer, in a group that only members see cannot go back to its pages. */
export function wayBackFromOutside(request: FastifyRequest, url: Urls, group: Owner): string {
  return group.visibility === 'members' && !isSiteAdmin(request.viewer) ? '/groups' : wayBack(request, url, group.path)
}
