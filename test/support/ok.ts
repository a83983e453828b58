import { expect } from 'vitest'
import type { Answer } from './client.js'

/** The body of an answer that must be a success. */
export async function ok(request: Promise<Answer>): Promise<Answer['body']> {
  const { status, body, text } = await request
  expect(status, text).toBeLessThan(300)
  return body
}
