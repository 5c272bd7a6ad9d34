import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Failure, Ref } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { Notice } from '../design/notice.tsx';
import { useToast } from '../design/toast.tsx';
import { failureOf } from '../failures/use-attempt.ts';
import { FormDialog } from '../form/form-dialog.tsx';
import { useKept } from '../form/use-kept.ts';
import { BulkResults, type Outcome } from './bulk-results.tsx';
import type { Selection } from './list-tailoring.ts';

interface BulkActionProps<Input> {
  readonly id: string;
  readonly selection: Selection;
  readonly icon: LucideIcon;
  readonly action: string;
  /** The dialog's button, where `action` would not do. */
  readonly confirm?: string;
  readonly isDangerous?: boolean;
  readonly initial: Input;
  /** False while the input asks for no change at all. */
  readonly isReady?: (input: Input) => boolean;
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
  const toast = useToast();
  const [input, keep] = useKept<Input>(`bulk ${doctype} ${props.id}`);
  const [progress, setProgress] = useState<number>();
  const [outcomes, setOutcomes] = useState<readonly Outcome[]>([]);
  const [isUnready, setUnready] = useState(false);
  const isStopped = useRef(false);
  useEffect(() => () => void (isStopped.current = true), []);

  const forget = (): void => {
    setOutcomes([]);
    setUnready(false);
  };

  const close = (): void => {
    isStopped.current = true;
    forget();
    keep();
  };

  const change = (changes: Partial<Input>): void => {
    forget();
    keep(input && { ...input, ...changes });
  };

  async function run(given: Input): Promise<boolean> {
    forget();
    if (props.isReady?.(given) === false) {
      setUnready(true);
      return false;
    }
    isStopped.current = false;
    const reached: Outcome[] = [];
    for (const [index, item] of items.entries()) {
      if (isStopped.current) break;
      setProgress(index);
      const ref = { doctype, name: item.name };
      const failure = await props.each(ref, given).then(() => undefined, failureOf);
      reached.push({ ...item, failure });
    }
    const done = new Set(reached.filter(({ failure }) => !failure).map(({ name }) => name));
    setProgress(undefined);
    if (!isStopped.current) setOutcomes(reached);
    onChange(items.filter(({ name }) => !done.has(name)));
    if (done.size > 0) toast(t('bulk.done', { count: done.size }));
    return done.size === reached.length;
  }

  const refusal = outcomes.find(({ failure }) => failure)?.failure;
  return (
    <>
      <Button icon={props.icon} onClick={() => keep(props.initial)}>
        {props.action}
      </Button>
      {input && (
        <FormDialog
          title={t('bulk.title', { action: props.action, count: items.length })}
          confirm={props.confirm ?? props.action}
          isDangerous={props.isDangerous}
          onClose={close}
          onConfirm={() => run(input)}
        >
          {() => (
            <>
              {props.children(input, change, refusal)}
              {progress !== undefined && (
                <progress aria-label={props.action} value={progress} max={items.length} />
              )}
              {isUnready && <Notice tone="bad">{t('bulk.nothing')}</Notice>}
              {refusal && <BulkResults outcomes={outcomes} />}
            </>
          )}
        </FormDialog>
      )}
    </>
  );
}
