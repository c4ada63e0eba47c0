const MS_PER_MINUTE = 60_000;

/** As YYYY-MM-DD, in the station's own time zone. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * MS_PER_MINUTE).toISOString().slice(0, 10);
}
