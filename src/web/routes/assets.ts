import type { Asset } from '../../catalog/types.js'
import { notFound } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { type Prepared, prepare, sendPrepared } from '../prepared.js'

const HEADERS = {
  'cache-control': 'public, max-age=31536000, immutable',
  'x-content-type-options': 'nosniff',
  // A widget's SVG or HTML file, opened by its own address, must not run scripts as this site.
  'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; sandbox",
  'access-control-allow-origin': '*',
}

/** Only what is in the two tables is served, never a path on disk. */
export default function (app: App, portal: Portal): void {
  const prepared = new WeakMap<Asset, Prepared>()

  app.get<{ Params: { '*': string } }>('/assets/*', { config: { anonymous: true } }, async (request, reply) => {
    const key = request.params['*']
    const asset = portal.bundles.assets.get(key) ?? portal.catalog.assets.get(key)
    if (!asset) throw notFound()
    const answer = prepared.get(asset) ?? prepare(asset.type, asset.body)
    prepared.set(asset, answer)
    return sendPrepared(reply.headers(HEADERS), answer)
  })
}
