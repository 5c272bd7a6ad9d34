import { RouterProvider } from '@tanstack/react-router';
import { type ReactNode, memo, useDeferredValue, useEffect, useMemo, useState } from 'react';
import { I18nProvider } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import type { DoctypeInfo, Identity } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Toasts } from '../design/toast.tsx';
import { useSteadyData } from '../design/use-steady.ts';
import { FailedScreen, StartingScreen } from '../entry/fault-screens.tsx';
import { RemedyContext } from '../failures/remedy-context.ts';
import { translation } from '../i18n/en/index.ts';
import { addEnglish, adoptLabels, speak } from '../i18n/languages.ts';
import { fetchLanguage } from '../i18n/locales.ts';
import { WordingProvider } from '../i18n/use-wording.tsx';
import type { LeftList } from '../list/list-address.ts';
import { AskAfter } from '../requests/ask-button.tsx';
import { createAppRouter } from '../routing/router.tsx';
import { WorkspaceContext } from './workspace-context.ts';

addEnglish(translation);

const REMEDY = { Remedy: AskAfter };

/** The app proper. It is a script of its own, loaded only once a vault is open. */
export default function Workspace({ identity }: { identity: Identity }): ReactNode {
  const { value, error } = useLive((client) => client.documents.doctypes(), []);
  // Or every save would draw the whole app again.
  const latest = useSteadyData(value);
  // When a doctype does change, that is drawn a piece at a time.
  const all = useDeferredValue(latest) ?? latest;
  const isWorded = useLanguage(identity.language);
  if (all && isWorded) return <Screens identity={identity} all={all} />;
  return error && error.code !== 'locked' ? (
    <FailedScreen failure={error.failure} />
  ) : (
    <StartingScreen />
  );
}

/** False until the first language has come, or failed to, so that no screen shows in English first. */
function useLanguage(name: string | undefined): boolean {
  const [isSettled, setSettled] = useState(false);
  useEffect(() => {
    void fetchLanguage(name)
      .then(speak)
      .finally(() => setSettled(true));
  }, [name]);
  return isSettled;
}

const Screens = memo(function Screens({
  identity,
  all,
}: {
  identity: Identity;
  all: readonly DoctypeInfo[];
}): ReactNode {
  const { i18n } = useTranslation();
  const [router] = useState(createAppRouter);
  const [listViews] = useState(() => new Map<string, LeftList>());
  const doctypes = useMemo(() => {
    // Before the first paint, so that no label shows in English first.
    adoptLabels(all);
    return new Map(all.map((doctype) => [doctype.name, doctype]));
  }, [all]);
  const workspace = useMemo(
    () => ({ identity, doctypes, listViews }),
    [identity, doctypes, listViews],
  );
  return (
    <WorkspaceContext value={workspace}>
      <I18nProvider locale={i18n.language}>
        <WordingProvider doctypes={doctypes} timeZone={identity.timeZone}>
          <Toasts>
            <RemedyContext value={REMEDY}>
              <RouterProvider router={router} />
            </RemedyContext>
          </Toasts>
        </WordingProvider>
      </I18nProvider>
    </WorkspaceContext>
  );
});
