import { only, type Row } from './row.js'

export function groups(): Row[] {
  return [
    ['GET /groups', 'ANYONE'],
    ['GET /groups/new', 'USERS'],
    ['POST /groups/new', 'USERS', { title: 'New' }],
    ['GET /groups/choir', 'ANYONE'],
    ['GET /groups/board', 'MEMBERS'],
    ['GET /groups/choir/join', 'USERS'],
    ['GET /groups/board/join', 'MEMBERS'],
    ['POST /groups/choir/join', 'USERS'],
    ['POST /groups/board/join', 'MEMBERS'],
    ['POST /groups/board/leave', 'MEMBERS'],
    ['GET /groups/choir/members', 'ANYONE'],
    ['GET /groups/board/members', 'MEMBERS'],
    ['GET /api/v1/groups', 'ANYONE'],
    ['POST /api/v1/groups', 'USERS', { title: 'New' }],
    ['GET /api/v1/groups/board', 'MEMBERS'],
    ['GET /api/v1/groups/board/members', 'MEMBERS'],
    ['PATCH /api/v1/groups/choir', 'ADMINS', { directoryName: 'staff' }],
    ...only('GROUPADMINS', [
      ['GET /groups/choir/members?status=requested'],
      ['POST /groups/choir/members', { username: 'lee' }],
      ['POST /groups/choir/members/mei', { role: 'admin' }],
      ['POST /groups/choir/members/shy/remove'],
      ['GET /groups/choir/settings'],
      ['POST /groups/choir/settings', { title: 'Ours' }],
      ['GET /groups/choir/delete'],
      ['POST /groups/choir/delete'],
      ['PATCH /api/v1/groups/choir', { title: 'Ours' }],
      ['DELETE /api/v1/groups/board'],
      ['PUT /api/v1/groups/choir/members/mei', { role: 'admin' }],
      ['DELETE /api/v1/groups/choir/members/shy'],
    ]),
  ]
}
