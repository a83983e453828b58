export const ROLES = ['visitor', 'user', 'member', 'groupAdmin', 'siteAdmin', 'suspended'] as const
export type Role = (typeof ROLES)[number]

/** Mei is the member, whose own profile and layers the others try. A suspended user is no more than a visitor. */
export const AUDIENCES = {
  ANYONE: ROLES,
  USERS: ['user', 'member', 'groupAdmin', 'siteAdmin'],
  MEMBERS: ['member', 'groupAdmin', 'siteAdmin'],
  GROUPADMINS: ['groupAdmin', 'siteAdmin'],
  ADMINS: ['siteAdmin'],
  MEI: ['member'],
  NOBODY: [],
} satisfies Record<string, readonly Role[]>

export type Audience = keyof typeof AUDIENCES

export function isIn(audience: Audience, role: Role): boolean {
  return (AUDIENCES[audience] as readonly Role[]).includes(role)
}
