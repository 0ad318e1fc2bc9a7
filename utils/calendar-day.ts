/**
 * The day that a `Date` stands for, at midnight UTC, unless it has a time. Drivers give a date
 * column as a `Date` at midnight: most of them locally, and some in UTC.
 */
export const calendarDay = (date: Date): Date | undefined => {
  const time = date.getTime()
  if (time === new Date(time).setHours(0, 0, 0, 0)) {
    return new Date(new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate()))
  }
  return time === new Date(time).setUTCHours(0, 0, 0, 0) ? date : undefined
}
