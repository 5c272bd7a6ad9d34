/** What a request says of where it comes from. */
export interface ClientInfo {
  readonly address: string;
  readonly userAgent: string;
}

// The first match wins: most browsers and systems also claim to be the ones after them.
const BROWSERS = {
  Edge: /Edg\w*\//,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrom|CriOS/,
  Safari: /Safari/,
};
const SYSTEMS = {
  Android: /Android/,
  iPad: /iPad/,
  iPhone: /iPhone/,
  ChromeOS: /CrOS/,
  Windows: /Windows/,
  Mac: /Mac OS/,
  Linux: /Linux/,
};

/** Such as "Chrome · Android". */
export function deviceName(userAgent: string): string | undefined {
  const names = [BROWSERS, SYSTEMS].flatMap(
    (kinds) => Object.entries(kinds).find(([, sign]) => sign.test(userAgent))?.[0] ?? [],
  );
  return names.join(' · ') || undefined;
}
