import { useLocation, useNavigate } from '@tanstack/react-router';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { FormSections } from './form-sections.tsx';
import type { FormTab, Tailoring } from './tailoring.ts';

interface FormTabsProps extends ComponentProps<typeof FormSections> {
  readonly tailoring: Tailoring;
  /** A settings screen has the fields alone. */
  readonly isPlain: boolean;
}

/** The open tab is in the address, so that it outlasts a lock. A mistake turns to its own tab. */
export function FormTabs({ tailoring, isPlain, ...form }: FormTabsProps): ReactNode {
  const { t } = useTranslation();
  const { doctypes } = useWorkspace();
  const navigate = useNavigate();
  const { hash } = useLocation();
  const { opened, slots, failure } = form;
  const { controls, Lead } = tailoring;
  const tabs = (isPlain ? [] : (tailoring.tabs ?? [])).filter(
    ({ Panel, reads }, index) =>
      !(Panel && opened.isNew && index > 0) &&
      (!reads || doctypes.get(reads)?.rights.includes('read')),
  );
  const tabOf = (path: string): FormTab | undefined =>
    tabs.find(({ fields }) => fields?.includes(path.split('.')[0] ?? '')) ?? tabs[0];

  const [chosen, setChosen] = useState({ id: hash, failure });
  if (chosen.failure !== failure) {
    const [mistake] = failure?.code === 'invalid' ? failure.details.mistakes : [];
    setChosen({ id: (mistake && tabOf(mistake.field)?.id) ?? chosen.id, failure });
  }
  const open = tabs.find(({ id }) => id === chosen.id) ?? tabs[0];
  const choose = (id: string): void => {
    setChosen({ id, failure });
    void navigate({ to: '.', search: true, hash: id, replace: true, resetScroll: false });
  };

  return (
    <>
      {Lead && !opened.isNew && !isPlain && <Lead {...form} />}
      {open && tabs.length > 1 ? (
        <Tabs className="stack" selectedKey={open.id} onSelectionChange={(id) => choose(`${id}`)}>
          <TabList className="tabs" aria-label={t('form.parts')}>
            {tabs.map(({ id }) => (
              <Tab key={id} id={id}>
                {t(`tabs.${id}`)}
              </Tab>
            ))}
          </TabList>
          <TabPanel key={open.id} id={open.id} className="stack">
            <FormSections
              {...form}
              controls={controls}
              slots={slots.filter(({ path }) => tabOf(path) === open)}
              hidesName={open !== tabOf(slots[0]?.path ?? '')}
            />
            {open.Panel && !opened.isNew && <open.Panel {...form} />}
          </TabPanel>
        </Tabs>
      ) : (
        <FormSections {...form} controls={controls} />
      )}
    </>
  );
}
