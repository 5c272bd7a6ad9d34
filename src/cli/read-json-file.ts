import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { causeOf, fail } from '../errors/failure.ts';
import { JSON_FILE_LIMITS, JsonFile } from '../formats/json-file.ts';

const CAUSES = new Map([
  ['ENOENT', 'There is no such file.'],
  ['EISDIR', 'This is a folder. Name the files in it.'],
  ['EACCES', 'You may not read this file.'],
]);

/** Reads one byte past the limit and no further, so a huge file or an endless pipe is refused at once. */
export async function readJsonFile(file: string): Promise<JsonFile> {
  const bytes = await buffer(createReadStream(file, { end: JSON_FILE_LIMITS.bytes })).catch(
    (error: NodeJS.ErrnoException) => {
      const message = CAUSES.get(error.code ?? '') ?? causeOf(error);
      return fail('bad-file', { file, problems: [{ message }] });
    },
  );
  return new JsonFile(file, bytes);
}
