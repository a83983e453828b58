// The ceiling: Fastify with one route that sends a file's bytes, compressing them where the request accepts that.
import { readFileSync } from 'node:fs'
import { fastifyCompress } from '@fastify/compress'
import { fastify } from 'fastify'

const [file, port] = process.argv.slice(2)
const page = readFileSync(file)
const send = (_request, reply) => reply.type('text/html; charset=utf-8').send(page)
const app = fastify()
app.get('/', send)
await app.register(async (compressing) => {
  await compressing.register(fastifyCompress, { encodings: ['gzip'] })
  compressing.get('/gzip', send)
})
await app.listen({ host: '127.0.0.1', port: Number(port) })
console.log('listening')
