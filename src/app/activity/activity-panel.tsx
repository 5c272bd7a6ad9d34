import { useLocation } from '@tanstack/react-router';
import { type ReactNode, useEffect, useRef } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import type { Ref } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { GUEST } from '../ways-in/paths.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { CommentComposer } from './comment-composer.tsx';
import { CommentList } from './comment-list.tsx';
import { HistoryList } from './history-list.tsx';
import { useNotices } from './use-notices.ts';
import { useTimeline } from './use-timeline.ts';
import './activity.css';

/** A notice and its mail lead to this part of the form. */
export const ACTIVITY_HASH = 'activity';

/** The comments and the history of a stored document, under its form. */
export function ActivityPanel({ doctype, name }: Ref): ReactNode {
  const { t } = useTranslation();
  const { identity } = useWorkspace();
  const ref = { doctype, name };
  const comments = useTimeline((client, pages) => client.console.comments(ref, pages));
  const { items = [], hasOlder } = comments.timeline ?? {};
  const section = useRef<HTMLElement>(null);
  const isSought = useLocation().hash === ACTIVITY_HASH && comments.timeline !== undefined;
  useEffect(() => {
    if (isSought) section.current?.scrollIntoView();
  }, [isSought]);

  return (
    <section ref={section} className="card padded activity" aria-label={t('activity.title')}>
      <Tabs className="stack">
        <TabList className="tabs" aria-label={t('activity.title')}>
          <Tab id="comments">
            {t('activity.comments')}
            {items.length > 0 && (
              <span className="badge tone-neutral">{`${items.length}${hasOlder ? '+' : ''}`}</span>
            )}
          </Tab>
          <Tab id="history">{t('activity.history')}</Tab>
        </TabList>
        <TabPanel id="comments" className="stack">
          {identity.user !== GUEST && <CommentComposer {...ref} />}
          <ReadWhenSeen {...ref}>
            <CommentList {...ref} paged={comments} />
          </ReadWhenSeen>
        </TabPanel>
        <TabPanel id="history">
          <HistoryList {...ref} />
        </TabPanel>
      </Tabs>
    </section>
  );
}

/** A document's notices are read once its comments have been on the screen. */
function ReadWhenSeen({ doctype, name, children }: Ref & { children: ReactNode }): ReactNode {
  const client = useClient();
  const element = useRef<HTMLDivElement>(null);
  const unread = JSON.stringify(
    useNotices()?.notices.flatMap((each) =>
      each.doctype === doctype && each.name === name ? each.id : [],
    ) ?? [],
  );
  useEffect(() => {
    const ids = JSON.parse(unread) as number[];
    if (ids.length === 0 || !element.current) return undefined;
    const observer = new IntersectionObserver((sightings) => {
      if (!sightings.some(({ isIntersecting }) => isIntersecting)) return;
      // If that cannot be stored, the notice only stays on Home.
      client.console.dismissNotices(ids).catch(() => undefined);
    });
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [client, unread]);
  return (
    <div ref={element} className="stack">
      {children}
    </div>
  );
}
