import { fail } from '../../errors/failure.ts';

/** The origin as a browser writes it. It is never taken from a request, whose sender picks the Host. */
export function parseOrigin(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  return fail('bad-option', {
    option: '--origin',
    problem: `must be like https://books.example.com, with no path, not "${text}"`,
  });
}
