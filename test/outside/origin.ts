import { once } from 'node:events'
import { createServer, type IncomingMessage, type OutgoingHttpHeaders, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'

export type Answer = (reply: ServerResponse, request: IncomingMessage) => unknown

/** Somebody else's server, on loopback. It closes when the test ends. */
export interface Origin {
  url: string
  requests: IncomingMessage[]
  /** Replace it to change what the server says. */
  answer: Answer
}

export async function startOrigin(answer: Answer): Promise<Origin> {
  const origin: Origin = { url: '', requests: [], answer }
  const server = createServer((request, reply) => {
    origin.requests.push(request)
    origin.answer(reply, request)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  origin.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return origin
}

export function says(body: string | Buffer, headers: OutgoingHttpHeaders = {}, status = 200): Answer {
  return (reply) => reply.writeHead(status, headers).end(body)
}

export function redirectsTo(location: string): Answer {
  return says('', { location }, 302)
}

export function byPath(answers: Record<string, Answer>): Answer {
  return (reply, request) => (answers[request.url ?? ''] ?? says('', {}, 404))(reply, request)
}
