/* oxlint-disable jsx-a11y/prefer-tag-over-role -- no native list completes a word in a textarea */
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { LinkOption } from '../../client/index.ts';
import { Person } from '../design/person.tsx';

interface MentionListProps {
  /** An option's id is this, a hyphen and its index. */
  readonly id: string;
  readonly offered: readonly LinkOption[];
  readonly current: LinkOption;
  readonly onPick: (person: LinkOption) => void;
}

/** The focus stays in the textarea, whose keys move through this list. */
export function MentionList({ id, offered, current, onPick }: MentionListProps): ReactNode {
  const { t } = useTranslation();
  return (
    <div id={id} role="listbox" className="mention-list card" aria-label={t('activity.people')}>
      {offered.map((person, index) => (
        <div
          key={person.name}
          id={`${id}-${index}`}
          role="option"
          tabIndex={-1}
          aria-selected={person === current}
          onMouseDown={(event) => {
            // Or a tablet would put its keyboard away.
            event.preventDefault();
            onPick(person);
          }}
        >
          <Person name={person.title} detail={person.name} />
        </div>
      ))}
    </div>
  );
}
