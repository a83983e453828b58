/** An instant, or a whole day as `YYYY-MM-DD`, which is that day in every zone. */
export type When = Date | string

/** Dates and numbers in the viewer's language and time zone. */
export interface Formatters {
  /** A tag for `Intl`, which may have a region: `de`, `en-GB`. */
  language: string
  timeZone: string
  /** In the site's date format, or with the given options. */
  date(when: When, options?: Intl.DateTimeFormatOptions): string
  time(when: When): string
  dateTime(when: When): string
  /** From one moment or day to another, without repeating what they share. */
  range(from: When, to: When, options?: Intl.DateTimeFormatOptions): string
  /** Such as "5 minutes ago" or "tomorrow". */
  relative(when: When, now: Date): string
  /** The viewer's calendar day, as `YYYY-MM-DD`. */
  day(when: When): string
  /** What the shared date tile shows. */
  tile(when: When): { month: string; day: string; weekday: string }
  number(value: number, options?: Intl.NumberFormatOptions): string
  list(items: readonly string[]): string
}
