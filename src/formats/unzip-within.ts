import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { fail } from '../errors/failure.ts';

/** Deflate can grow this a thousandfold, and no more. */
const PIECE = 16_384;

/** The wanted files of an archive, refused before any is kept if together they pass the limit. */
export function unzipWithin(bytes: Uint8Array, limit: number, isWanted: (path: string) => boolean) {
  const tally = (): ((size: number) => void) => {
    let total = 0;
    return (size) => {
      if ((total += size) > limit) fail('file-unzips-too-large', { limit: limit / 1e6 });
    };
  };
  const declared = tally();
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (isWanted(name)) declared(originalSize);
      return false;
    },
  });

  // An archive may understate its sizes, so they are also measured, a piece at a time.
  const measured = tally();
  let grown = 0;
  const stream = new Unzip((file) => {
    file.ondata = (_error, data) => (grown += data?.length ?? 0);
    if (isWanted(file.name)) file.start();
  });
  stream.register(UnzipInflate);
  for (let from = 0; from < bytes.length; from += PIECE, grown = 0) {
    stream.push(bytes.subarray(from, from + PIECE));
    measured(grown);
  }
  return unzipSync(bytes, { filter: ({ name }) => isWanted(name) });
}
