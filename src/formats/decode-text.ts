import { fail } from '../errors/failure.ts';
import { Lines } from './lines.ts';

/**
 * The text of a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, and with
 * any line ends, which become `\n`. A legacy code page is refused, since only a guess could tell which.
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  const decode = (fatal: boolean): string =>
    new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r\n?/g, '\n');
  const refuse = (marker: string, message: string): never => {
    const text = decode(false);
    const problem = { ...new Lines(text).positionOf(text.indexOf(marker)), message };
    return fail('bad-file', { file, problems: [{ ...problem, kind: 'encoding' }] });
  };

  let text: string;
  try {
    text = decode(true);
  } catch {
    return refuse('\uFFFD', `This is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`);
  }
  return text.includes('\0') ? refuse('\0', 'This is not text. Save the file as UTF-8.') : text;
}

/** Without a mark, UTF-16 shows by the zero half of a first character that is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}
