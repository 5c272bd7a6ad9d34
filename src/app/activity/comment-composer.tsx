import { AtSign } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';
import type { LinkOption, Ref } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { FieldFrame } from '../design/field.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useKept } from '../form/use-kept.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { MentionList } from './mention-list.tsx';
import { mentionAt, splitAtMentions } from './mentions.ts';

interface Written {
  readonly text: string;
  /** Everyone picked so far. Only those whose name is still in the text are mentioned. */
  readonly picked: readonly LinkOption[];
}

export function CommentComposer({ doctype, name }: Ref): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const client = useClient();
  const listId = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const [written, keep] = useKept<Written>(JSON.stringify(['comment', doctype, name]));
  const { text = '', picked = [] } = written ?? {};
  /** Undefined while no list of people should show. */
  const [caret, setCaret] = useState<number>();
  const [active, setActive] = useState(0);
  const posting = useAttempt();

  const typing = caret === undefined ? undefined : mentionAt(text, caret);
  const found = useLive(
    async ({ console }) => (typing ? console.mentionable(typing.search) : []),
    [typing?.search],
  );
  const offered = (typing && found.value) ?? [];
  const current = offered[Math.min(active, offered.length - 1)];

  const put = (from: number, to: number, piece: string, people = picked): number => {
    flushSync(() => keep({ text: text.slice(0, from) + piece + text.slice(to), picked: people }));
    box.current?.focus();
    box.current?.setSelectionRange(from + piece.length, from + piece.length);
    return from + piece.length;
  };
  const pick = (person: LinkOption): void => {
    if (!typing || caret === undefined) return;
    const others = picked.filter((each) => each.name !== person.name);
    put(typing.start, caret, `@${person.title} `, [...others, person]);
    setCaret(undefined);
  };
  const beginMention = (): void => {
    const at = box.current?.selectionEnd ?? text.length;
    setCaret(put(at, at, /\S$/.test(text.slice(0, at)) ? ' @' : '@'));
  };
  const post = (): void =>
    posting.run(async () => {
      const titles = picked.map(({ title }) => title);
      const pieces = splitAtMentions(text, titles);
      const mentions = picked.flatMap((each) =>
        pieces.includes(`@${each.title}`) ? each.name : [],
      );
      await client.console.addComment({ doctype, name }, text, mentions);
      keep(undefined);
    });

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const step = { ArrowDown: 1, ArrowUp: offered.length - 1 }[key];
    if (event.nativeEvent.isComposing) return;
    if (key === 'Enter' && (event.ctrlKey || event.metaKey)) post();
    else if (!current) return;
    else if (key === 'Enter' || key === 'Tab') pick(current);
    else if (key === 'Escape') setCaret(undefined);
    else if (step === undefined) return;
    else setActive((offered.indexOf(current) + step) % offered.length);
    event.preventDefault();
  };

  return (
    <div className="composer">
      <FieldFrame
        label={t('activity.write')}
        description={t('activity.audience')}
        error={posting.failure && wording.failure(posting.failure)}
      >
        {(control) => (
          <>
            <textarea
              ref={box}
              className="input"
              rows={2}
              value={text}
              readOnly={posting.isBusy}
              aria-autocomplete="list"
              aria-controls={current && listId}
              aria-activedescendant={current && `${listId}-${offered.indexOf(current)}`}
              onChange={({ target }) => {
                keep(target.value ? { text: target.value, picked } : undefined);
                setCaret(target.selectionEnd);
                setActive(0);
                posting.clear();
              }}
              onClick={() => setCaret(undefined)}
              onBlur={() => setCaret(undefined)}
              onKeyDown={onKeyDown}
              {...control}
            />
            {current && <MentionList id={listId} {...{ offered, current }} onPick={pick} />}
          </>
        )}
      </FieldFrame>
      <div className="cluster">
        <Button
          variant="quiet"
          icon={AtSign}
          aria-label={t('activity.mention')}
          onClick={beginMention}
        />
        <Button variant={text.trim() ? 'primary' : 'plain'} isBusy={posting.isBusy} onClick={post}>
          {t('activity.send')}
        </Button>
      </div>
    </div>
  );
}
