import type { TFunction } from 'i18next';
import { useTranslation } from 'react-i18next';
import type { Client, DoctypeInfo, SavedReport, Screen } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { label } from '../i18n/languages.ts';
import { REPORTS_MODULE, reportable, useSavedReports } from '../reports/use-saved-reports.ts';
import { SETTINGS } from '../routing/places.ts';
import { GUEST } from '../ways-in/paths.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { SCREEN_PLACES, SETUP, setupLast } from './screens.ts';

const DESK_USER = 'Desk User';

/** Setup is one module to hide, but too long for one heading. What is not named here stays under it. */
const SECTIONS = {
  access: ['User', 'Team', 'Role', 'UserPermission', 'DocShare', 'Permission', 'Inspector'],
  oversight: ['Device', 'Session', 'AuditTrail', 'SecurityReview'],
};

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
  return [...new Set(entries.map(({ module }) => module))].toSorted(setupLast).flatMap((name) => {
    const members = offered.filter(({ module }) => module === name);
    const group = {
      title: name ? label(name) : t('shell.otherModule'),
      doctypes: members.filter((doctype) => !isSettings(doctype)),
      screens: screens.filter((screen) => SCREEN_PLACES[screen].module === name),
      reports: hasReports && name === REPORTS_MODULE ? reports : undefined,
      hasSettings: members.some(isSettings),
    };
    return name === SETUP ? inSections(group, t) : group;
  });
}

function inSections(setup: Required<Omit<MenuGroup, 'reports'>>, t: TFunction): MenuGroup[] {
  const sections = (['access', 'oversight'] as const).map((section) => ({
    title: t(`shell.sections.${section}`),
    doctypes: SECTIONS[section].flatMap((each) =>
      setup.doctypes.filter(({ name }) => name === each),
    ),
    screens: setup.screens.filter((screen) => SECTIONS[section].includes(screen)),
    hasSettings: false,
  }));
  const isLeft = (name: string): boolean => !Object.values(SECTIONS).flat().includes(name);
  const rest = {
    ...setup,
    doctypes: setup.doctypes.filter(({ name }) => isLeft(name)),
    screens: setup.screens.filter(isLeft),
  };
  return [...sections, rest].filter(
    ({ doctypes, screens, hasSettings }) => hasSettings || doctypes.length + screens.length > 0,
  );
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
