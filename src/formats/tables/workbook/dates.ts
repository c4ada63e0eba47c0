const UNIX_EPOCH_IN_DAYS = 25_569;
const SECONDS_PER_DAY = 86_400;

/** The day that a workbook in the 1904 date system calls 0, as the usual system counts it. */
export const DAYS_TO_1904 = 1462;

/** A spreadsheet's count of days from 1899-12-30, as "2026-12-20" or "2026-12-20 09:30". */
export function dateText(days: number): string {
  const date = new Date(Math.round((days - UNIX_EPOCH_IN_DAYS) * SECONDS_PER_DAY) * 1000);
  return Number.isNaN(date.getTime())
    ? '####'
    : date.toISOString().slice(0, 16).replace('T', ' ').replace(' 00:00', '');
}

/** An ISO 8601 date, time or duration, as `dateText` gives it. A time zone is ignored, as spreadsheets ignore it. */
export function isoDateText(iso: string): string {
  const duration = /^(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/.exec(iso);
  if (duration) {
    const [, sign, days = 0, hours = 0, minutes = 0, seconds = 0] = duration;
    return dateText((sign ? -1 : 1) * (Number(days) + asDays(hours, minutes, seconds)));
  }
  const moment = /^(\d{4}-\d\d-\d\d)?T?(?:(\d\d):(\d\d)(?::([\d.]+))?)?(?:Z|[+-]\d\d:\d\d)?$/.exec(iso);
  if (!moment || iso === '') return '####';
  const [, day, hours = 0, minutes = 0, seconds = 0] = moment;
  const days = day ? Date.parse(day) / 1000 / SECONDS_PER_DAY + UNIX_EPOCH_IN_DAYS : 0;
  return dateText(days + asDays(hours, minutes, seconds));
}

function asDays(hours: string | number, minutes: string | number, seconds: string | number): number {
  return (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) / SECONDS_PER_DAY;
}
