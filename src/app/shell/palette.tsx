import { useNavigate } from '@tanstack/react-router';
import {
  ChartColumn,
  House,
  Inbox,
  type LucideIcon,
  Plus,
  Search,
  Settings,
  UserCog,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Autocomplete, Input, Menu, MenuItem, TextField, useFilter } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import type { Client } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { isCommand, useShortcut } from '../design/use-shortcut.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { canAdd } from '../list/columns.ts';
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

export function Palette(): ReactNode {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  useShortcut(
    (event) => isCommand(event, 'k'),
    () => setOpen(!isOpen),
  );
  return (
    <div className="palette-button">
      <Button
        variant="quiet"
        icon={Search}
        aria-label={t('palette.title')}
        aria-keyshortcuts="Control+K Meta+K"
        onClick={() => setOpen(true)}
      />
      {isOpen && <PaletteDialog onClose={() => setOpen(false)} />}
    </div>
  );
}

function PaletteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const [search, setSearch] = useState('');
  const entries = useEntries(search.trim());
  return (
    <Dialog title={t('palette.title')} onClose={onClose}>
      <Autocomplete inputValue={search} onInputChange={setSearch}>
        {/* oxlint-disable-next-line jsx-a11y/no-autofocus -- the dialog is opened to type here */}
        <TextField aria-label={t('palette.hint')} autoFocus>
          <Input className="input" placeholder={t('palette.hint')} />
        </TextField>
        <Menu className="options palette-entries" aria-label={t('palette.title')}>
          {entries.map(({ id, text, detail, Icon, go }) => (
            <MenuItem
              key={id}
              id={id}
              className="option"
              textValue={text}
              onAction={() => {
                onClose();
                void go();
              }}
            >
              <Icon />
              <span className="truncate">{text}</span>
              {detail && <span className="truncate muted small">{detail}</span>}
            </MenuItem>
          ))}
        </Menu>
      </Autocomplete>
      <p className="muted small">{t(entries.length > 0 ? 'palette.keys' : 'common.noMatch')}</p>
    </Dialog>
  );
}

/** What the menu offers, and then the documents that match. */
function useEntries(search: string): (Entry & { id: string })[] {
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
