import { useTranslation } from 'react-i18next';
import type { Client, DoctypeInfo, Screen } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { label } from '../i18n/languages.ts';
import type { SavedReport } from '../reports/shapes.ts';
import { REPORTS_MODULE, reportable, useSavedReports } from '../reports/use-saved-reports.ts';
import { SETTINGS } from '../routing/places.ts';
import { GUEST } from '../ways-in/paths.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { SCREEN_PLACES } from './screens.ts';

const DESK_USER = 'Desk User';
const SETUP = 'Setup';

export interface MenuGroup {
  readonly title: string;
  readonly doctypes: readonly DoctypeInfo[];
  readonly screens?: readonly Screen[];
  /** Present on the group of reports: those that the user's roles give. */
  readonly reports?: readonly SavedReport[];
  readonly hasSettings?: boolean;
}

/** What the user's rights open, by module, with Setup last. Undefined until that is known. */
export function useMenu(): readonly MenuGroup[] | undefined {
  const { t } = useTranslation();
  const { identity, doctypes } = useWorkspace();
  const hasDesk = identity.roles.includes(DESK_USER) || identity.user === GUEST;
  const readable = [...doctypes.values()].filter(
    // Requests have a place of their own, at the top.
    ({ name, isChild, rights }) => !isChild && rights.includes('read') && name !== 'AccessRequest',
  );
  const shared = useLive(
    async (client) => (hasDesk ? [] : withShares(client, readable)),
    [hasDesk, readable.map(({ name }) => name)],
  );
  const reports = useSavedReports()?.filter(({ isGiven }) => isGiven) ?? [];
  if (!hasDesk) {
    return (
      shared.value &&
      (shared.value.length > 0 ? [{ title: t('shell.sharedModule'), doctypes: shared.value }] : [])
    );
  }

  const isSettings = ({ name }: DoctypeInfo): boolean => SETTINGS.some((each) => each === name);
  const offered = readable.filter(
    (doctype) =>
      !identity.hiddenModules.includes(doctype.module ?? '') &&
      // Others reach their own reports through the group of reports.
      (doctype.name !== 'Report' || identity.isSystemManager) &&
      (!isSettings(doctype) || doctype.rights.includes('write')),
  );
  const screens = identity.screens.filter(
    (screen) => !identity.hiddenModules.includes(SCREEN_PLACES[screen].module),
  );
  const hasReports =
    !identity.hiddenModules.includes(REPORTS_MODULE) &&
    reports.length + reportable(doctypes).length > 0;
  const entries = [
    ...offered,
    ...screens.map((screen) => SCREEN_PLACES[screen]),
    ...(hasReports ? [{ module: REPORTS_MODULE }] : []),
  ];
  return [...new Set(entries.map(({ module }) => module))]
    .toSorted((a, b) => Number(a === SETUP) - Number(b === SETUP))
    .map((name) => {
      const members = offered.filter(({ module }) => module === name);
      return {
        title: name ? label(name) : t('shell.otherModule'),
        doctypes: members.filter((doctype) => !isSettings(doctype)),
        screens: screens.filter((screen) => SCREEN_PLACES[screen].module === name),
        reports: hasReports && name === REPORTS_MODULE ? reports : undefined,
        hasSettings: members.some(isSettings),
      };
    });
}

async function withShares(
  client: Client,
  doctypes: readonly DoctypeInfo[],
): Promise<DoctypeInfo[]> {
  const answers = await Promise.all(
    doctypes.map(({ name }) => client.access.explain('read', name)),
  );
  return doctypes.filter((_, index) =>
    answers[index]?.steps.some(({ code }) => code === 'share-grants'),
  );
}
