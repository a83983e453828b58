import { crc32, gzipSync } from 'node:zlib'
import sharp from 'sharp'
import { expect, it } from 'vitest'
import type { Answer } from '../support/client.js'
import { useDatabases } from '../support/stores.js'
import { addToHome, addUser, editHome, serve, startSource } from './processes.js'

const databases = useDatabases()

const MB = 2 ** 20
const CAPPED = {
  NODE_OPTIONS: '--max-old-space-size=160',
  MULLION_METRICS_TOKEN: 'm',
  MULLION_FETCH_ALLOW: '127.0.0.1',
}
/** The cap on the heap does not cover buffers or pictures, and this does. */
const MOST_RESIDENT = 512 * MB

it('refuses input past each limit, in a process with little memory that goes on serving', async () => {
  const place = await databases.place('sqlite')
  const token = await addUser(place, 'admin')
  const server = await serve(place, CAPPED)
  const admin = server.as(token)
  const source = await startSource(({ url }, response) => {
    if (url === '/list') return response.end(JSON.stringify({ list: Array(1000).fill(1) }))
    if (url === '/nested') return response.end('['.repeat(2 * MB))
    const gigabyte = Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(MB, ' '))))
    return response.writeHead(200, { 'content-encoding': 'gzip' }).end(gigabyte)
  })
  const image = await addToHome(admin, 'image')

  const sendJson = async (body: string): Promise<Pick<Answer, 'status' | 'text'>> => {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' }
    const response = await fetch(`${server.url}/api/v1/groups`, { method: 'POST', headers, body })
    return { status: response.status, text: await response.text() }
  }
  const importYaml = (text: string) => admin.api('POST', '/widgetables/home/import', formWith(text, { layer: 'site' }))
  const upload = (bytes: Buffer) =>
    admin.api('POST', `/widgetables/home/widgets/${image}/actions/save`, formWith(bytes))
  const load = async (name: string, options: object) =>
    admin.api('GET', `/widgetables/home/widgets/${await addToHome(admin, name, options)}/data`)
  const draw = (template: string) => load('json', { url: `${source}/list`, template })
  const addJson = (template: string) =>
    editHome(admin, { op: 'add', name: 'json', slot: 'main', options: { template } })
  const addNotes = (count: number) => editHome(admin, ...Array(count).fill({ op: 'add', name: 'note', slot: 'main' }))

  const attempts: [string, () => Promise<Pick<Answer, 'status' | 'text'>>, number, RegExp][] = [
    ['a body', () => sendJson(JSON.stringify({ title: 'x'.repeat(MB) })), 413, /1 MB/],
    ['nested JSON', () => sendJson('['.repeat(MB / 4) + ']'.repeat(MB / 4)), 422, /nested more than 32/],
    ['nested YAML', () => importYaml('['.repeat(MB / 2)), 422, /nest|deep/],
    ['YAML aliases', () => importYaml(aliasesOfAliases()), 422, /alias/],
    ['dense YAML', () => importYaml(`mullion: [${'1,'.repeat(MB * 0.9)}]`), 422, /over 100000 keys, values/],
    ['long YAML', () => importYaml('- a\n'.repeat(4 * MB)), 422, /over 2000000 characters/],
    ['a nested template', () => addJson(`${'{{#a}}'.repeat(200)}${'{{/a}}'.repeat(200)}`), 422, /nest|deep/],
    ['an endless template', () => draw(`${'{{#list}}'.repeat(5)}${'{{/list}}'.repeat(5)}`), 500, /steps/],
    ['a wordy template', () => draw(`{{#list}}{{#list}}${'x'.repeat(2000)}{{/list}}{{/list}}`), 500, /output|long/],
    ['a feed', () => load('feed', { urls: [`${source}/feed`] }), 200, /larger than 10 MB/],
    ['nested outside data', () => load('json', { url: `${source}/nested` }), 200, /too complex/],
    ['the bytes of an image', () => upload(Buffer.alloc(40 * MB)), 413, /20 MB/],
    ['the pixels of an image', async () => upload(await pictureClaiming(30_000)), 413, /50/],
    ['widgets', () => addNotes(201), 422, /200/],
    ['edits', () => addNotes(20_000), 422, /500/],
  ]
  for (const [name, attempt, status, words] of attempts) {
    const answer = await attempt().catch((error) => expect.fail(`${name}: ${error.cause} ${server.output.stderr}`))
    expect.soft([answer.status, answer.text.slice(0, 1000)], name).toEqual([status, expect.stringMatching(words)])
  }

  expect((await server.visitor.get('/')).status).toBe(200)
  const { text } = await server.visitor.get('/metrics', { authorization: 'Bearer m' })
  expect(Number(text.match(/^process_resident_memory_peak_bytes (\d+)/m)?.[1])).toBeLessThan(MOST_RESIDENT)
})

function formWith(file: string | Buffer, fields: Record<string, string> = {}): FormData {
  const form = new FormData()
  for (const [name, value] of Object.entries(fields)) form.set(name, value)
  form.set('file', new Blob([file as string]), 'file')
  return form
}

/** A kilobyte that stands for a thousand million values. */
function aliasesOfAliases(): string {
  const levels = Array.from({ length: 9 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(10).fill(`*a${n}`)}]`)
  return ['mullion: 1', 'a0: &a0 [x]', ...levels].join('\n')
}

/** A small PNG whose header says that it is this many pixels each way. */
async function pictureClaiming(side: number): Promise<Buffer> {
  const png = await sharp({ create: { width: 1, height: 1, channels: 3, background: 'red' } })
    .png()
    .toBuffer()
  png.writeUInt32BE(side, 16)
  png.writeUInt32BE(side, 20)
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29)
  return png
}
