import type { TFunction } from 'i18next';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Effect, Proposal, Screen, Shift, Titles } from '../../client/index.ts';
import { Disclosure } from '../design/disclosure.tsx';
import { Badge } from '../design/notice.tsx';
import { PAGE_SIZE, Pager, pageStart } from '../design/pager.tsx';
import { Person } from '../design/person.tsx';
import { preview } from '../i18n/en/preview.ts';
import { useWording } from '../i18n/use-wording.tsx';
import type { Wording } from '../i18n/wording.ts';
import { PagedEntries } from '../list/paged-entries.tsx';

export const TONES = { gain: 'good', loss: 'bad', unseen: 'warn' } as const;

interface EffectLineProps {
  readonly effect: Effect;
  readonly titles: Titles;
  readonly proposal: Proposal;
  readonly at: string | undefined;
}

/** It opens to the people concerned, and each of them to their documents. */
export function EffectLine(props: EffectLineProps): ReactNode {
  const { t } = useTranslation();
  const { shift, people } = props.effect;
  const kind = shift.direction ?? 'unseen';
  const { heading, detail } = inWords(props.effect, t, useWording());
  const summary = (
    <>
      <span className="grows">
        <strong>{heading}</strong>
        {detail && <span className="muted small">{detail}</span>}
      </span>
      <Badge tone={TONES[kind]}>{t(`preview.${kind}`, { count: people.length })}</Badge>
    </>
  );
  return (
    <Disclosure summary={summary}>
      <People {...props} />
    </Disclosure>
  );
}

function People({ effect: { shift, people }, titles, proposal, at }: EffectLineProps): ReactNode {
  const { t } = useTranslation();
  const [page, setPage] = useState(0);
  const offset = Math.min(page, pageStart(people.length - 1));
  const named = people
    .map((person) => ({ ...person, title: titles[person.user] ?? person.user }))
    .toSorted((a, b) => a.title.localeCompare(b.title));
  return (
    <>
      {named.slice(offset, offset + PAGE_SIZE).map(({ user, title, documents: count }) => {
        const person = (
          <Person name={title} detail={user in titles ? user : t('preview.visitors')} />
        );
        if (shift.kind !== 'documents') return <p key={user}>{person}</p>;
        const summary = (
          <>
            <span className="grows">{person}</span>
            <span className="muted small">{t('preview.documents', { count })}</span>
          </>
        );
        return (
          <Disclosure key={user} summary={summary}>
            <PagedEntries
              key={JSON.stringify([proposal, at])}
              ask={({ console }, slice) =>
                console.previewDocuments(proposal, { shift, user, at }, slice)
              }
              empty={t('preview.gone')}
            >
              {(doc) => (
                <li key={doc.name}>
                  <div>
                    {doc.title}
                    {doc.title !== doc.name && <span className="muted small">{doc.name}</span>}
                  </div>
                </li>
              )}
            </PagedEntries>
          </Disclosure>
        );
      })}
      <Pager offset={offset} total={people.length} onChange={setPage} />
    </>
  );
}

function inWords({ shift, documents: count }: Effect, t: TFunction, wording: Wording) {
  if (shift.kind === 'unseen') {
    return { heading: wording.doctypes(shift.doctype), detail: t('preview.unseenText') };
  }
  if (!('doctype' in shift)) return { heading: headingOf(shift, t, wording) };
  const text =
    shift.kind === 'rule'
      ? t('preview.reach', { from: t(`grid.reach.${shift.from}`), to: t(`grid.reach.${shift.to}`) })
      : t('preview.documents', { count });
  return {
    heading: t('form.at', { place: wording.doctypes(shift.doctype), text }),
    detail: abilitiesOf(shift, t, wording),
  };
}

function headingOf(
  { kind, name }: Extract<Shift, { name: string }>,
  t: TFunction,
  wording: Wording,
) {
  if (kind === 'standing') return t('preview.standing', { name: wording.role(name) });
  if (kind === 'screen') return t('preview.screen', { name: t(`screens.${name as Screen}.title`) });
  return Object.hasOwn(preview.gates, name)
    ? t(`preview.gates.${name as keyof typeof preview.gates}`)
    : t('preview.permission', { name });
}

function abilitiesOf(shift: Extract<Shift, { rights: unknown }>, t: TFunction, wording: Wording) {
  const rights = shift.rights
    .filter((right) => right !== 'select' || !shift.rights.includes('read'))
    .map((right) => t(`rights.${right}`));
  const fields = (['reads', 'writes'] as const)
    .filter((part) => shift[part].length > 0)
    .map((part) => {
      const labels = new Set(shift[part].map((path) => wording.path(shift.doctype, path)));
      return t(`preview.${part}`, { fields: wording.format.list([...labels]) });
    });
  return [rights.join(', '), ...fields].filter(Boolean).join(' · ');
}
