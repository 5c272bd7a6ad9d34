import { fail } from '../errors/failure.ts';
import type { CodePage } from './code-pages.ts';
import { GRID_LIMITS, type Grid, type IsHeading } from './grid.ts';

export interface GridChoices {
  readonly sheet?: string;
  readonly encoding?: string;
}

/** Refuses by size alone, before anything is read. */
export async function bytesOf(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size > GRID_LIMITS.bytes) fail('file-too-large', { limit: GRID_LIMITS.bytes / 1e6 });
  const buffer = await file.arrayBuffer().catch(() => fail('file-unreadable'));
  return new Uint8Array(buffer);
}

/** The content says which format it is, since files are often misnamed. Each reader loads when needed. */
export async function readGrid(
  bytes: Uint8Array,
  isHeading: IsHeading,
  { sheet, encoding }: GridChoices = {},
): Promise<Grid & { readonly codePages: readonly CodePage[] }> {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === '\xD0\xCF\x11\xE0') fail('file-old-workbook');
  if (start === 'PK\x03\x04') {
    const { readXlsx } = await import('./read-xlsx.ts');
    return { ...(await readXlsx(bytes, isHeading, sheet)), codePages: [] };
  }
  const { readText } = await import('./code-pages.ts');
  const { text: whole, codePages } = readText(bytes, encoding);
  // What is copied from a chat or a manual often comes with its code fence.
  const text = /^```\w*\n([^]*\n)```\n*$/.exec(whole)?.[1] ?? whole;
  if (/^\s*(<[!?a-z]|%PDF)/i.test(text)) fail('file-unreadable');
  if (/^\s*(\{|\[\s*([[\]{"\d/]|$)|\/[/*])/.test(text)) {
    return { ...(await import('./read-json.ts')).readJson(text), codePages };
  }
  return { ...(await import('./read-csv.ts')).readCsv(text, isHeading), codePages };
}
