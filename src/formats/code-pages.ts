import { analyse } from 'chardet';
import { fail, hasCode } from '../errors/failure.ts';
import { decodeText } from './decode-text.ts';
import { Lines } from './lines.ts';

/** What Excel saves as plain CSV in Western Europe, Africa and the Americas, on Windows and on a Mac. */
const USUAL = ['windows-1252', 'macintosh', 'windows-1250'];

export interface CodePage {
  readonly encoding: string;
  /** A piece of the file as it reads in this code page. */
  readonly sample: string;
}

/**
 * A file's text. One that is not Unicode does not say which code page it is in, so it also comes with
 * those that it might be, for its owner to choose from. Until then it is read in the first.
 */
export function readText(bytes: Uint8Array, chosen?: string) {
  try {
    return { text: decodeText(bytes, ''), codePages: [] };
  } catch (error) {
    if (!hasCode(error, 'bad-file')) throw error;
  }
  if (bytes.includes(0)) fail('file-unreadable');
  refuseIfMixed(bytes);

  const first = bytes.findIndex((byte) => byte > 0x7f);
  const around = bytes.subarray(Math.max(0, first - 5_000), first + 50_000);
  const detected = analyse(around).slice(0, 2);
  const readings = new Map<string, CodePage>();
  for (const encoding of [...USUAL, ...detected.flatMap(({ name }) => legacyName(name) ?? [])]) {
    const text = decode(around, encoding);
    const sample = sampleOf(text);
    if (!readings.has(text)) readings.set(text, { encoding, sample });
  }
  const codePages = [...readings.values()];
  const { encoding = 'windows-1252' } = codePages.find((each) => each.encoding === chosen) ?? {};
  return { text: decode(bytes, encoding).replace(/\r\n?/g, '\n'), codePages };
}

/** Legacy text is seldom valid UTF-8 by chance. No code page reads a file that is partly so. */
function refuseIfMixed(bytes: Uint8Array): void {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes).replace(/\r\n?/g, '\n');
  const marks = text.replace(/\p{ASCII}+/gu, '');
  const sound = marks.replaceAll('\uFFFD', '').length;
  if (sound * 2 < marks.length && !text.startsWith('\uFEFF')) return;
  fail('file-mixed-encodings', { line: new Lines(text).positionOf(text.indexOf('\uFFFD')).line });
}

/** As a stream, because some releases of Node otherwise read Windows-1252 as Latin-1, and lose €. */
function decode(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

function legacyName(name: string): string | undefined {
  try {
    const { encoding } = new TextDecoder(name);
    return encoding.startsWith('utf') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** A word for each of the first few characters that depend on the code page. */
function sampleOf(text: string): string {
  const words = new Map<string, string>();
  for (const word of text.split(/[ \t\r\n,;"|]+/)) {
    const [mark] = /\P{ASCII}/u.exec(word) ?? [];
    if (mark !== undefined && !words.has(mark)) words.set(mark, word.slice(0, 30));
  }
  return [...words.values()].slice(0, 6).join(', ');
}
