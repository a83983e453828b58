import { expect, it } from 'vitest'
import { acceptedLanguage, localeFor } from '../../src/language/locale.js'

it.each([
  ['en-GB,en;q=0.9', null, 'en-GB'],
  ['fr-FR, DE-at;q=0.8, en;q=0.5', null, 'de-AT'],
  ['es-419', null, 'es'],
  ['de;q=0, *', null, undefined],
  ['de-DE, en-AU;q=0.5', 'en', 'en-AU'],
  ['de-DE', 'es', 'es'],
  [undefined, 'ar', 'ar'],
])('takes %s, with %s chosen, as %s', (header, chosen, expected) => {
  expect(acceptedLanguage(header, chosen)).toBe(expected)
})

it("writes times as the reader's region does, and dates on one calendar", () => {
  const evening = new Date('2030-10-04T18:30:00Z')
  expect(localeFor('en-GB').format.dateTime(evening)).toBe('4 Oct 2030, 18:30')
  expect(localeFor('en-US').format.time(evening)).toMatch(/^6:30\sPM$/)
  expect(localeFor('ar-SA').format.tile(evening).month).toBe('أكتوبر')
})

it.each(['Asia/Taipei', 'America/Los_Angeles', 'Pacific/Kiritimati'])('keeps a whole day on its day in %s', (zone) => {
  expect(localeFor('en', zone).format.date('2030-10-04')).toBe('Oct 4, 2030')
})
