import type { Failure, Mistake } from '../../client/index.ts';
import type { Wording } from '../i18n/wording.ts';

/** What a failure has to say about one field, or about one cell or row of a table. */
export function errorAt(
  wording: Wording,
  failure: Failure | undefined,
  place: Pick<Mistake, 'field' | 'row'>,
): string | undefined {
  if (!failure) return undefined;
  if (failure.code === 'name-taken' && place.field === 'name') return wording.failure(failure);
  if (failure.code === 'link-restricted' && failure.details.field === place.field && !place.row) {
    return wording.failure(failure);
  }
  const mistakes = 'mistakes' in failure.details ? failure.details.mistakes : [];
  const here = mistakes.filter(({ field, row }) => field === place.field && row === place.row);
  return here.map((mistake) => wording.mistake(mistake)).join(' ') || undefined;
}
