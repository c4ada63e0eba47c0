/** Whether text is a day of the calendar, written year-month-day. */
export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

/** Rewrites a leading 2026/12/20 or 2026.1.5 as year-month-day. A date whose year is not first has two readings, and stays. */
export function withHyphens(text: string): string {
  const [written, year, , month = '', day = ''] = /^(\d{4})([-/.]) ?(\d\d?)\2 ?(\d\d?)\.?(?=$|[ T])/.exec(text) ?? [];
  const hyphenated = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return written && isDay(hyphenated) ? hyphenated + text.slice(written.length) : text;
}
