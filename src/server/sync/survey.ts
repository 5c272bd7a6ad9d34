import { DOCUMENTS_PER_DEVICE } from '../../doctypes/built-in/settings.ts';
import type { ReplyOf, RequestOf } from '../../protocol/routes.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import { getDocument } from '../storage/documents.ts';
import { takeOutlook } from './outlook.ts';
import { type Tally, newestOf, tally } from './tally.ts';

/** Says how much a device is about to be sent, and where its window must start for that to fit. */
export function survey(
  company: Company,
  request: RequestOf<'survey'>,
  caller: Caller,
): Promise<ReplyOf<'survey'>> {
  return company.readAtLength(async (snapshot) => {
    const { db } = snapshot;
    const { access, views } = takeOutlook(snapshot, caller.user, company.digest);
    const settings = await getDocument(db, { doctype: 'SystemSettings', name: 'SystemSettings' });
    const size = Number(settings?.documentsPerDevice ?? DOCUMENTS_PER_DEVICE);
    const most = size + slackOf(size);
    const tallies = new Map<string, Tally>();
    const take = async (doctypes: readonly string[]): Promise<void> => {
      for (const name of doctypes.filter((each) => !tallies.has(each))) {
        tallies.set(name, await tally(db, access, name, most + 1));
      }
    };

    await take(Object.keys(views).filter((name) => request.doctypes.includes(name)));
    const counts = countsFrom(0, tallies);
    const total = Object.values(counts).reduce((sum, count) => sum + count, request.others);
    if (request.floor === 0 && total <= most) return { counts, floor: 0, most };
    await take(Object.keys(views));
    const window = fit([...tallies.values()], size, request.floor);
    return { ...window, counts: countsFrom(window.floor, tallies) };
  });
}

/** Moving a floor means comparing every transaction, so a device may be this far off its size. */
function slackOf(size: number): number {
  return Math.ceil(size / 10);
}

export function fit(tallies: readonly Tally[], size: number, current: number) {
  const slack = slackOf(size);
  const kept = tallies.reduce((sum, each) => sum + each.kept, 0);
  // However many documents must be kept, some transactions are too.
  const room = Math.max(size - kept, slack);
  const most = kept + room + slack;
  const versions = newestOf(
    tallies.flatMap((each) => each.versions),
    room + slack + 1,
  );
  if (versions.length <= room + slack) return { floor: 0, most };
  const held = versions.filter((version) => version >= current).length;
  const isNear = held > 0 && Math.abs(held - room) <= slack;
  return { floor: isNear ? current : (versions[room - 1] ?? 0), most };
}

function countsFrom(floor: number, tallies: ReadonlyMap<string, Tally>): Record<string, number> {
  const counts = [...tallies].map(([name, { kept, versions }]) => [
    name,
    kept + versions.filter((version) => version >= floor).length,
  ]);
  return Object.fromEntries(counts);
}
