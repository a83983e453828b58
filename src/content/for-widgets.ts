import type { Community } from '../kit/community.js'
import { recentActivity } from './activity/recent.js'
import { listGroups } from './community/groups.js'
import { listMembers } from './community/members.js'
import { profileOf } from './community/party.js'
import { upcomingEvents } from './events/upcoming.js'
import type { Scope } from './scope.js'

export function communityFor(scope: Scope): Community {
  const { owner, url } = scope
  return {
    events: (query = {}) => upcomingEvents(scope, query),
    members: (query = {}) => listMembers(scope, query),
    profile: () => profileOf(scope),
    groups: (query = {}) => listGroups(scope, query),
    activity: (query = {}) => recentActivity(scope, query),
    image(id) {
      const path = `/uploads/${encodeURIComponent(id)}`
      return { url: url(path), thumbnail: url(`${path}/thumbnail`) }
    },
    manages: scope.standing === 'admin',
    ownerUrl: (path) => url(owner.path + path),
  }
}
