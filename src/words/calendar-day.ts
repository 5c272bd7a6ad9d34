/** Making one costs more than a whole command. Only zones that exist are ever kept. */
const formats = new Map<string, Intl.DateTimeFormat>();

/** Gives the day, as `2026-03-31`, that an instant falls on in a time zone. An unknown zone throws. */
export function calendarDay(timeZone: string): (instant: Date | number) => string {
  const options = { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' } as const;
  const format = formats.get(timeZone.toLowerCase()) ?? new Intl.DateTimeFormat('en', options);
  formats.set(timeZone.toLowerCase(), format);
  return (instant) => {
    const parts = format.formatToParts(instant);
    const part = (type: string) => parts.find((each) => each.type === type)?.value ?? '';
    return `${part('year').padStart(4, '0')}-${part('month')}-${part('day')}`;
  };
}
