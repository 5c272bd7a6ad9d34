import { useNavigate } from '@tanstack/react-router';
import { ChartColumn, House, Inbox, type LucideIcon, Plus, Settings, UserCog } from 'lucide-react';
import { useFilter } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import type { Client } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { canAdd } from '../list/can-add.ts';
import { toDocument, toList, toNew } from '../routing/places.ts';
import { iconOf } from './doctype-icon.tsx';
import { SCREEN_PLACES } from './screens.ts';
import { useMenu } from './use-menu.ts';

const SHORTEST_SEARCH = 2;
const MOST_OF_A_DOCTYPE = 4;

interface Entry {
  readonly text: string;
  readonly detail?: string;
  readonly Icon: LucideIcon;
  readonly go: () => Promise<void>;
}

/** What the menu offers, and then the documents that match. */
export function usePaletteEntries(search: string): (Entry & { id: string })[] {
  const { t } = useTranslation();
  const wording = useWording();
  const navigate = useNavigate();
  const { contains } = useFilter({ sensitivity: 'base' });
  const groups = useMenu() ?? [];
  const doctypes = groups.flatMap((group) => group.doctypes);
  const names = doctypes.map(({ name }) => name);
  const { value: found = [], isLoading } = useLive(
    async (client) => (search.length < SHORTEST_SEARCH ? [] : matching(client, names, search)),
    [search, names],
  );

  const places: Entry[] = [
    { text: t('shell.home'), Icon: House, go: () => navigate({ to: '/' }) },
    ...names.map((name) => ({
      text: wording.doctypes(name),
      Icon: iconOf(name),
      go: () => navigate(toList(name)),
    })),
    ...groups
      .flatMap(({ screens = [] }) => screens)
      .map((screen) => ({
        text: t(`screens.${screen}.title`),
        Icon: SCREEN_PLACES[screen].Icon,
        go: () => navigate({ to: SCREEN_PLACES[screen].to }),
      })),
    ...groups
      .flatMap(({ reports = [] }) => reports)
      .map(({ name, title }) => ({
        text: title,
        Icon: ChartColumn,
        go: () => navigate({ to: '/reports/$name', params: { name } }),
      })),
    ...groups
      .filter(({ hasSettings }) => hasSettings)
      .map(() => ({
        text: t('shell.settings'),
        Icon: Settings,
        go: () => navigate({ to: '/settings' }),
      })),
    { text: t('share.withMe'), Icon: Inbox, go: () => navigate({ to: '/shared' }) },
    { text: t('shell.mySettings'), Icon: UserCog, go: () => navigate({ to: '/user-settings' }) },
    ...doctypes.filter(canAdd).map(({ name }) => ({
      text: t('list.new', { doctype: wording.doctype(name) }),
      Icon: Plus,
      go: () => navigate(toNew(name)),
    })),
  ];
  return [
    ...places
      .map((place, index) => ({ ...place, id: String(index) }))
      .filter(({ text }) => contains(text, search)),
    // Enter must never open a match of what was typed a moment ago.
    ...(isLoading ? [] : found).map(({ doc, titles }) => ({
      id: `${doc.doctype}/${doc.name}`,
      text: wording.title(doc, titles),
      detail: wording.doctype(doc.doctype),
      Icon: iconOf(doc.doctype),
      go: () => navigate(toDocument(doc)),
    })),
  ];
}

async function matching({ documents }: Client, doctypes: readonly string[], search: string) {
  const pages = await Promise.all(
    doctypes.map((doctype) => documents.list({ doctype, search, limit: MOST_OF_A_DOCTYPE })),
  );
  return pages.flatMap(({ rows, titles }) => rows.map(({ doc }) => ({ doc, titles })));
}
