import iconv from 'iconv-lite'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import type { Calendar } from '../../src/kit/outside.js'
import { occurrencesIn } from '../../src/outside/calendars/occurrences.js'
import { readCalendar } from '../../src/outside/calendars/read.js'
import { ics } from './documents.js'

async function read(
  body: string | Buffer,
  { from = '2030-01-01', to = '2031-01-01', zone = 'UTC' } = {},
): Promise<Calendar> {
  const file = await readCalendar({ url: 'https://club.example/a.ics', contentType: null, body: Buffer.from(body) })
  return occurrencesIn(file, { from, to }, zone)
}

/** Each start without its year and seconds, and the title if there is one. */
async function starts(...given: Parameters<typeof read>): Promise<string[]> {
  return (await read(...given)).events.map(({ start, title }) => `${start.slice(5, 16)} ${title}`.trim())
}

const AMSTERDAM = 'TZID=Europe/Amsterdam'
const WEEKLY = `UID:a | DTSTART;${AMSTERDAM}:20300318T090000 | RRULE:FREQ=WEEKLY`

it.each(['Asia/Taipei', 'America/Los_Angeles', 'Pacific/Kiritimati'])(
  'keeps a whole day on its own day in %s',
  async (zone) => {
    const file = ics('DTSTART;VALUE=DATE:20301004 | DTEND;VALUE=DATE:20301005')
    const onDay = (day: number): Promise<string[]> =>
      starts(file, { from: `2030-10-0${day}`, to: `2030-10-0${day + 1}`, zone })
    expect(await Promise.all([3, 4, 5].map(onDay))).toEqual([[], ['10-04'], []])
  },
)

it.each(['UTC', 'Asia/Tokyo', 'America/Los_Angeles'])('gives the same times on a server in %s', async (zone) => {
  vi.stubEnv('TZ', zone)
  onTestFinished(() => void vi.unstubAllEnvs())
  const file = ics(
    `${WEEKLY} | SUMMARY:Series`,
    'DTSTART:20300604T090000 | SUMMARY:Floating',
    'DTSTART:20300605 | SUMMARY:Day',
  )
  expect(await starts(file, { from: '2030-06-01', to: '2030-06-08', zone: 'Asia/Taipei' })).toEqual([
    '06-03T07:00 Series',
    '06-04T01:00 Floating',
    '06-05 Day',
  ])
})

it.each([
  [
    'stays at 09:00 across the change to summer time',
    [`${WEEKLY};COUNT=3`],
    ['03-18T08:00', '03-25T08:00', '04-01T07:00'],
  ],
  ['includes an UNTIL in UTC', [`${WEEKLY};UNTIL=20300401T070000Z`], ['03-18T08:00', '03-25T08:00', '04-01T07:00']],
  ['ends a second before it', [`${WEEKLY};UNTIL=20300401T065959Z`], ['03-18T08:00', '03-25T08:00']],
  ['includes an UNTIL that is a day', [`${WEEKLY};UNTIL=20300325`], ['03-18T08:00', '03-25T08:00']],
  [
    'skips EXDATEs in its own zone, in UTC and as a day',
    [
      `${WEEKLY};COUNT=5 | EXDATE;${AMSTERDAM}:20300318T090000,20300325T090000 | EXDATE:20300401T070000Z | EXDATE;VALUE=DATE:20300408`,
    ],
    ['04-15T07:00'],
  ],
  [
    'adds RDATEs and periods, once each',
    [
      `${WEEKLY};COUNT=1 | RDATE;${AMSTERDAM}:20300318T090000,20300702T100000 | RDATE;VALUE=PERIOD:20300801T120000Z/PT1H`,
    ],
    ['03-18T08:00', '07-02T08:00', '08-01T12:00'],
  ],
  [
    'shows a moved occurrence in its new place only',
    ['UID:a | RECURRENCE-ID:20300325T080000Z | DTSTART:20300327T120000Z | SUMMARY:Moved', `${WEEKLY};COUNT=2`],
    ['03-18T08:00', '03-27T12:00 Moved'],
  ],
  [
    'loses one that moved out of the range',
    [`${WEEKLY};COUNT=2`, 'UID:a | RECURRENCE-ID:20300325T080000Z | DTSTART:20310327T120000Z'],
    ['03-18T08:00'],
  ],
  [
    'gains one that moved into the range',
    [
      'UID:a | DTSTART:20310101T090000Z | RRULE:FREQ=DAILY',
      'UID:a | RECURRENCE-ID:20310102T090000Z | DTSTART:20301230T090000Z',
    ],
    ['12-30T09:00'],
  ],
  [
    'leaves out a cancelled occurrence',
    [`${WEEKLY};COUNT=2`, `UID:a | RECURRENCE-ID;${AMSTERDAM}:20300318T090000 | STATUS:CANCELLED`],
    ['03-25T08:00'],
  ],
  ['is gone when it is cancelled', [`${WEEKLY} | STATUS:CANCELLED`], []],
  [
    'moves this and all later occurrences',
    [
      `${WEEKLY};COUNT=3`,
      `UID:a | RECURRENCE-ID;RANGE=THISANDFUTURE:20300325T080000Z | DTSTART;${AMSTERDAM}:20300325T110000`,
    ],
    ['03-18T08:00', '03-25T10:00', '04-01T09:00'],
  ],
  [
    'follows its latest version',
    [`${WEEKLY};COUNT=1 | SEQUENCE:10 | SUMMARY:New`, `${WEEKLY} | SEQUENCE:9 | SUMMARY:Old`],
    ['03-18T08:00 New'],
  ],
])('a series %s', async (_, events, expected) => expect(await starts(ics(...events))).toEqual(expected))

it.each([
  ['20300131', 'MONTHLY;COUNT=3', '01-31 03-31 05-31'],
  ['20300125', 'MONTHLY;BYDAY=-1FR;COUNT=3', '01-25 02-22 03-29'],
  ['20300131', 'MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;COUNT=3', '01-31 02-28 03-29'],
  ['20300101', 'WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=SU;COUNT=3', '01-01 01-13 01-15'],
  ['20300101', 'WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=MO;COUNT=3', '01-01 01-06 01-15'],
  ['19501123', 'YEARLY;BYMONTH=11;BYDAY=4TH', '11-28'],
  ['20000515', 'YEARLY;BYWEEKNO=20;BYDAY=MO', '05-13'],
  ['16040704', 'YEARLY', '07-04'],
  ['20280229', 'YEARLY', ''],
])('repeats from %s by %s', async (start, rule, days) => {
  expect((await starts(ics(`DTSTART;VALUE=DATE:${start} | RRULE:FREQ=${rule}`))).join(' ')).toBe(days)
})

describe('zones', () => {
  it.each([
    ['W. Europe Standard Time', '07:00'],
    ['"Pacific Standard Time"', '16:00'],
    ['"(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna"', '07:00'],
    ['(UTC-05:00) Eastern Time (US & Canada)', '13:00'],
    ['/mozilla.org/20050126_1/Europe/Berlin', '07:00'],
    ['/freeassociation.sourceforge.net/Tzfile/America/Argentina/Buenos_Aires', '12:00'],
    ['/Europe/Kiev', '06:00'],
    ['tzone://Microsoft/Utc', '09:00'],
    ['US/Eastern', '13:00'],
    ['GMT+0530', '03:30'],
    ['Etc/GMT+5', '14:00'],
  ])('reads 09:00 in July in %s as %s UTC', async (zone, time) => {
    expect(await starts(ics(`DTSTART;TZID=${zone}:20300701T090000`))).toEqual([`07-01T${time}`])
  })

  it('follows a zone that the file defines', async () => {
    const part = (kind: string, month: number, from: string, to: string): string =>
      `BEGIN:${kind} | DTSTART:16010101T020000 | TZOFFSETFROM:${from} | TZOFFSETTO:${to} | RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=${month} | END:${kind}`
    const zone = `BEGIN:VTIMEZONE | TZID:Customized Time Zone | ${part('STANDARD', 10, '+0400', '+0300')} | ${part('DAYLIGHT', 3, '+0300', '+0400')} | END:VTIMEZONE`
    const series = 'DTSTART;TZID=Customized Time Zone:20300101T090000 | RRULE:FREQ=MONTHLY;INTERVAL=5'
    expect(await starts(ics(series, zone))).toEqual(['01-01T06:00', '06-01T05:00', '11-01T06:00'])
  })

  it("names a zone that nobody knows, and uses the viewer's", async () => {
    expect(await read(ics('DTSTART;TZID=Narnia:20300701T090000'), { zone: 'Asia/Taipei' })).toMatchObject({
      unknownZones: ['Narnia'],
      events: [{ start: '2030-07-01T01:00:00.000Z' }],
    })
  })

  it('reads a skipped time by the earlier clock, and a repeated one as the first', async () => {
    const file = ics(`DTSTART;${AMSTERDAM}:20300331T023000`, `DTSTART;${AMSTERDAM}:20301027T023000`)
    expect(await starts(file)).toEqual(['03-31T01:30', '10-27T00:30'])
  })
})

it.each([
  ['DTSTART:20291231T230000Z | DURATION:PT2H', '2030-01-01T01:00:00.000Z'],
  ['DTSTART;VALUE=DATE:20291220 | DTEND;VALUE=DATE:20300103', '2030-01-03'],
  ['DTSTART;VALUE=DATE:20300101 | DTEND;VALUE=DATE:20300101', '2030-01-02'],
  ['DTSTART:20300101T000000Z', '2030-01-01T00:00:00.000Z'],
  ['DTSTART:20291231T230000Z | DTEND:20300101T000000Z', undefined],
  ['DTSTART:20310101T000000Z', undefined],
])('lists %s only if it touches the range', async (event, end) => {
  expect((await read(ics(event))).events[0]?.end).toBe(end)
})

it.each(['SECONDLY', 'SECONDLY;COUNT=999999999999', 'MINUTELY;BYSECOND=1,2,3'])(
  'cuts off a rule of FREQ=%s, says so, and keeps the other events',
  async (rule) => {
    const calendar = await read(ics(`DTSTART:19700101T000000Z | RRULE:FREQ=${rule}`, 'DTSTART:20301224 | SUMMARY:Eve'))
    expect(calendar.cutOff).toBe(true)
    expect(calendar.events.length).toBeLessThanOrEqual(2001)
    expect(calendar.events.at(-1)?.title).toBe('Eve')
  },
)

it('keeps different events that share a UID, and the latest version of each', async () => {
  const event = (day: number, changed: number, title: string): string =>
    `UID:same | DTSTART:2030010${day} | LAST-MODIFIED:2029010${changed}T000000Z | SUMMARY:${title}`
  const file = ics(event(1, 2, 'Glass'), event(1, 1, 'Old'), event(2, 3, 'Paper'))
  expect(await starts(file)).toEqual(['01-01 Glass', '01-02 Paper'])
})

it('ends a rule that never strikes', async () => {
  expect(await starts(ics('DTSTART:20200101T000000Z | RRULE:FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30'))).toEqual([])
})

it('counts the events that it cannot read, and keeps the rest', async () => {
  const calendar = await read(ics('DTSTART:soon', 'DTSTART:20300101 | RRULE:FREQ=SOMETIMES', 'DTSTART:20300102'))
  expect([calendar.unreadable, calendar.events.length]).toEqual([2, 2])
})

describe('the same event reads the same', () => {
  const file = ics(
    'DTSTART:20300101 | SUMMARY;LANGUAGE=fr:Café\\, thé\\; a < b | BEGIN:VALARM | SUMMARY:Ring | END:VALARM',
  )
  const bytes = Buffer.from(file)
  const inside = bytes.indexOf('é') + 1
  it.each([
    ['escaped for HTML', file.replace('<', '&lt;').replace('é', '&#233;')],
    ['after a raw line break', file.replace('DTSTART', 'DESCRIPTION:Talk\nBegin: 19:00\nDTSTART')],
    ['with a long parameter', file.replace('LANGUAGE=fr', `ALTREP="data:,${'a'.repeat(2000)}"`)],
    ['as quoted-printable', file.replace('LANGUAGE=fr:Café', 'ENCODING=QUOTED-PRINTABLE:Caf=C3=\r\n=A9')],
    ['with LF', file.replaceAll('\r', '')],
    ['with a byte-order mark', `\uFEFF${file}`],
    ['in UTF-16', iconv.encode(file, 'utf-16le', { addBOM: true })],
    ['in windows-1252', iconv.encode(file, 'windows-1252')],
    [
      'folded inside a character',
      Buffer.concat([bytes.subarray(0, inside), Buffer.from('\r\n '), bytes.subarray(inside)]),
    ],
    ['with names in lower case', file.replace(/^[A-Z]+/gm, (name) => name.toLowerCase())],
  ])('%s', async (_, body) => expect(await starts(body)).toEqual(['01-01 Café, thé; a < b']))
})

it.each([
  ['<html><body>Sign in</body></html>', 'html'],
  ['Not found', 'not_calendar'],
  [ics('DTSTART:20300101').slice(0, -30), 'damaged'],
])('refuses %j as %s', async (body, reason) => {
  await expect(read(body)).rejects.toMatchObject({ phrase: { key: `outside.reason.${reason}` } })
})
