import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Autocomplete, Input, Menu, MenuItem, TextField } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { isCommand, useShortcut } from '../design/use-shortcut.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { usePaletteEntries } from './use-palette-entries.ts';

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
  const entries = usePaletteEntries(search.trim());
  const isPartial = [...useWorkspace().doctypes.values()].some((each) => each.isPartial);
  const noMatch = isPartial ? 'list.partial.noMatch' : 'common.noMatch';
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
      <p className="muted small">{t(entries.length > 0 ? 'palette.keys' : noMatch)}</p>
    </Dialog>
  );
}
