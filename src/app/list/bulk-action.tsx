import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Failure, LinkOption, Ref } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { Notice } from '../design/notice.tsx';
import { useToast } from '../design/toast.tsx';
import { failureOf } from '../failures/use-attempt.ts';
import { FormDialog } from '../form/form-dialog.tsx';
import { useKept } from '../form/use-kept.ts';
import { useWording } from '../i18n/use-wording.tsx';
import type { Selection } from './list-tailoring.ts';

const MOST_NAMED = 3;

interface BulkActionProps<Input> {
  readonly id: string;
  readonly selection: Selection;
  readonly icon: LucideIcon;
  readonly action: string;
  readonly isDangerous?: boolean;
  readonly initial: Input;
  readonly each: (ref: Ref, input: Input) => Promise<unknown>;
  /** `failure` is the first refusal of the last run, for the field that it is about. */
  readonly children: (
    input: Input,
    change: (changes: Partial<Input>) => void,
    failure: Failure | undefined,
  ) => ReactNode;
}

/** One save for each selected document. A refusal stops no other, and what is not done stays selected. */
export function BulkAction<Input extends object>(props: BulkActionProps<Input>): ReactNode {
  const { doctype, items, onChange } = props.selection;
  const { t } = useTranslation();
  const wording = useWording();
  const toast = useToast();
  const [input, keep] = useKept<Input>(`bulk ${doctype} ${props.id}`);
  const [progress, setProgress] = useState<number>();
  const [refused, setRefused] = useState<readonly { item: LinkOption; failure: Failure }[]>([]);
  const isStopped = useRef(false);
  useEffect(() => () => void (isStopped.current = true), []);

  const close = (): void => {
    isStopped.current = true;
    setRefused([]);
    keep();
  };

  const change = (changes: Partial<Input>): void => {
    setRefused([]);
    keep(input && { ...input, ...changes });
  };

  async function run(given: Input): Promise<boolean> {
    isStopped.current = false;
    const done = new Set<LinkOption>();
    const failures = [];
    for (const [index, item] of items.entries()) {
      if (isStopped.current) break;
      setProgress(index);
      const ref = { doctype, name: item.name };
      const failure = await props.each(ref, given).then(() => undefined, failureOf);
      if (failure) failures.push({ item, failure });
      else done.add(item);
    }
    setProgress(undefined);
    setRefused(failures);
    onChange(items.filter((item) => !done.has(item)));
    if (done.size > 0) toast(t('bulk.done', { count: done.size }));
    return failures.length === 0;
  }

  const reasons = new Map<string, string[]>();
  for (const { item, failure } of refused) {
    const text = [wording.failure(failure), ...wording.reasons(failure)].join(' ');
    reasons.set(text, [...(reasons.get(text) ?? []), item.title]);
  }

  const named = (titles: readonly string[]): string => {
    const more = titles.length - MOST_NAMED;
    const rest = more > 0 ? [t('bulk.more', { more })] : [];
    return wording.format.list([...titles.slice(0, MOST_NAMED), ...rest]);
  };

  return (
    <>
      <Button icon={props.icon} onClick={() => keep(props.initial)}>
        {props.action}
      </Button>
      {input && (
        <FormDialog
          title={t('bulk.title', { action: props.action, count: items.length })}
          confirm={props.action}
          isDangerous={props.isDangerous}
          onClose={close}
          onConfirm={() => run(input)}
        >
          {() => (
            <>
              {props.children(input, change, refused[0]?.failure)}
              {progress !== undefined && (
                <progress aria-label={props.action} value={progress} max={items.length} />
              )}
              {[...reasons].map(([text, titles]) => (
                <Notice key={text} tone="bad">
                  {t('form.at', { place: named(titles), text })}
                </Notice>
              ))}
            </>
          )}
        </FormDialog>
      )}
    </>
  );
}
