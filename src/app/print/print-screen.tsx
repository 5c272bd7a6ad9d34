import { Link } from '@tanstack/react-router';
import { ChevronLeft, Printer } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Notice } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { FailureNotice, FailureText } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { ListTrail } from '../list/list-trail.tsx';
import { toDocument } from '../routing/places.ts';
import { SheetChoices, firstChoices } from './sheet-choices.tsx';
import { SheetView } from './sheet-view.tsx';

interface PrintScreenProps {
  readonly doctype: string;
  readonly names: readonly string[];
}

export function PrintScreen({ doctype, names }: PrintScreenProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const client = useClient();
  const attempt = useAttempt();
  const [choices, setChoices] = useState(firstChoices);
  const { value, error } = useLive(
    ({ console }) => console.printout(doctype, names, choices),
    [doctype, names, choices],
  );
  const { sheets = [], refused = [] } = value ?? {};

  const isNoted = useRef(false);
  const print = (): void =>
    attempt.run(async () => {
      await client.console.notePrinted(doctype, names);
      isNoted.current = true;
      window.print();
    });
  // The browser's own Print command is audited too.
  const notePrint = useEffectEvent(() => {
    if (!isNoted.current) attempt.run(() => client.console.notePrinted(doctype, names));
    isNoted.current = false;
  });
  useEffect(() => {
    const listener = (): void => notePrint();
    addEventListener('beforeprint', listener);
    return () => removeEventListener('beforeprint', listener);
  }, []);

  const only = names.length === 1 ? names[0] : undefined;
  // The browser offers the tab's title as the name of the PDF.
  const title = only ? `${wording.doctype(doctype)} ${only}` : wording.doctypes(doctype);
  const trail = only ? (
    <Link {...toDocument({ doctype, name: only })} className="trail">
      <ChevronLeft />
      {t('print.back')}
    </Link>
  ) : (
    <ListTrail doctype={doctype} />
  );
  const actions = sheets.length > 0 && (
    <Button variant="primary" icon={Printer} isBusy={attempt.isBusy} onClick={print}>
      {t('print.confirm')}
    </Button>
  );

  return (
    <Page isForm {...{ title, trail, actions }}>
      <FailureNotice failure={error?.failure ?? attempt.failure} />
      {refused.length > 0 && (
        <Notice tone={sheets.length > 0 ? 'warn' : 'bad'}>
          {refused.map(({ name, error: reason }) => (
            <div key={name}>
              <strong>{t('print.leftOut', { name })}</strong>
              <FailureText failure={reason} />
            </div>
          ))}
        </Notice>
      )}
      {value && sheets.length > 0 && (
        <SheetChoices
          value={choices}
          hasConfidential={value.hasConfidential}
          onChange={setChoices}
        />
      )}
      <div className="sheets">
        {sheets.map((sheet, index) => (
          <SheetView key={index} sheet={sheet} />
        ))}
      </div>
    </Page>
  );
}
