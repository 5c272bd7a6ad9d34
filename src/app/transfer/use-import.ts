import { useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Failure, ImportChoices, ImportProgress, ImportReading } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { failureOf } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';

export interface ImportState {
  readonly fileName?: string;
  readonly choices: ImportChoices;
  readonly reading?: ImportReading;
  readonly progress?: ImportProgress;
  /** The progress is that of the import itself, no longer of its preview. */
  readonly isSaving?: boolean;
  readonly isBusy?: boolean;
  readonly failure?: Failure;
}

const IDLE: ImportState = { choices: {} };

/** Drives the worker's import a batch at a time. Each new action lets the last one's batch end first. */
export function useImport(doctype: string) {
  const calls = useClient().console;
  const { i18n } = useTranslation();
  const { timeZone } = useWording().format;
  const [state, setState] = useState(IDLE);
  const turn = useRef(0);
  const queue = useRef(Promise.resolve());
  useEffect(
    () => () => {
      turn.current++;
      void calls.closeImport().catch(() => undefined);
    },
    [calls],
  );

  const show = (changes: Partial<ImportState>): void => setState((old) => ({ ...old, ...changes }));

  function act(first: Partial<ImportState>, work: (isWanted: () => boolean) => Promise<void>) {
    const mine = ++turn.current;
    const isWanted = (): boolean => mine === turn.current;
    show({ ...first, isBusy: true, failure: undefined });
    queue.current = queue.current.then(async () => {
      if (!isWanted()) return;
      const failure = await work(isWanted).then(() => undefined, failureOf);
      if (isWanted()) show({ isBusy: false, failure });
    });
  }

  /** A batch that was under way at a stop is saved, so it is counted too. */
  async function proceed(isWanted: () => boolean, isPreview: boolean): Promise<void> {
    for (let isOver = false; !isOver && isWanted();) {
      const progress = await calls.continueImport();
      if (!isPreview || isWanted()) show({ progress });
      isOver = progress.done === progress.total;
    }
  }

  async function preview(reading: ImportReading, isWanted: () => boolean): Promise<void> {
    if (!isWanted()) return;
    show({ reading, ...(!reading.isReady && { progress: undefined }) });
    if (!reading.isReady) return;
    await calls.startImport({ isPreview: true });
    await proceed(isWanted, true);
  }

  const fresh = { choices: {}, reading: undefined, progress: undefined, isSaving: false };
  return {
    ...state,
    open: (file: File): void =>
      act({ ...fresh, fileName: file.name }, async (isWanted) => {
        const place = { locale: i18n.language, timeZone };
        const given = { name: file.name, content: file };
        await preview(await calls.openImport(doctype, given, place), isWanted);
      }),
    choose(changes: ImportChoices): void {
      const choices = { ...state.choices, ...changes };
      act({ choices }, async (isWanted) => preview(await calls.adjustImport(choices), isWanted));
    },
    save: (): void =>
      act({ isSaving: true, progress: undefined }, async (isWanted) => {
        show({ progress: await calls.startImport({ isPreview: false }) });
        await proceed(isWanted, false);
      }),
    stop: (): void => act({}, async () => {}),
    resume: (): void => act({}, (isWanted) => proceed(isWanted, false)),
    close: (): void => act({ ...fresh, fileName: undefined }, () => calls.closeImport()),
  };
}

export type Importer = ReturnType<typeof useImport>;
