import { lookup } from 'node:dns'
import { isIP, type LookupFunction } from 'node:net'
import { Agent, buildConnector } from 'undici'
import { bareHost, mayConnect } from './address-rule.js'
import { failure } from './failure.js'

/** Large sites' cookies and policies pass Node's own limit of 16 KB. */
const MOST_HEADER_BYTES = 128 * 1024

/** Checks the very address that a socket is about to use, so a name cannot resolve one way for the check and another for the request. */
export function guardedAgent(allow: readonly string[]): Agent {
  const connect = buildConnector({ lookup: guardedLookup(allow), autoSelectFamily: true })
  return new Agent({
    maxHeaderSize: MOST_HEADER_BYTES,
    connect(options, done) {
      // A literal address is never looked up.
      const host = bareHost(options.hostname)
      if (isIP(host) && !mayConnect(host, host, allow)) done(failure('private'), null)
      else connect(options, done)
    },
  })
}

function guardedLookup(allow: readonly string[]): LookupFunction {
  return (host, options, done) => {
    lookup(host, { ...options, all: true }, (error, found) => {
      if (error) return done(error, [])
      const permitted = found.filter(({ address }) => mayConnect(host, address, allow))
      const [first] = permitted
      if (!first) done(failure('private'), [])
      else if (options.all) done(null, permitted)
      else done(null, first.address, first.family)
    })
  }
}
