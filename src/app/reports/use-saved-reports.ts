import type { DoctypeInfo, SavedReport } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';

/** The menu's group of reports, which a User can have hidden like any module. */
export const REPORTS_MODULE = 'Reports';

export function useSavedReports(): readonly SavedReport[] | undefined {
  return useLive((client) => client.console.savedReports(), []).value;
}

/** The doctypes that the user may report on. */
export function reportable(doctypes: ReadonlyMap<string, DoctypeInfo>): DoctypeInfo[] {
  return [...doctypes.values()].filter(
    ({ rights, isSingle }) => !isSingle && rights.includes('report') && rights.includes('read'),
  );
}
