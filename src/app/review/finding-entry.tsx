import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Finding, Fix } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { useToast } from '../design/toast.tsx';
import { FormDialog } from '../form/form-dialog.tsx';
import { label } from '../i18n/languages.ts';
import { useAgo } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { toDocument } from '../routing/places.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';

export function FindingEntry({ finding }: { finding: Finding }): ReactNode {
  const { t } = useTranslation();
  const client = useClient();
  const toast = useToast();
  const { identity } = useWorkspace();
  const detail = useDetail(finding);
  const [asked, setAsked] = useState<Fix>();
  const wording = useWording();
  const { about, fixes } = finding;
  const title = wording.titled(about.doctype, finding.title);
  const action = (fix: Fix): string =>
    t(`review.fixes.${fix.kind}.action`, {
      name: fix.kind === 'takeRole' ? wording.role(fix.name) : 'name' in fix ? fix.name : '',
    });
  return (
    <li>
      <Link {...toDocument(about)}>
        <strong>{title}</strong>
        <span className="muted small">{detail}</span>
      </Link>
      <div className="cluster">
        {finding.check === 'secondFactor' && finding.isAllowed && about.name === identity.user && (
          <Link to="/user-settings" search={{ tab: 'security' }} className="button plain">
            {t('review.setUp')}
          </Link>
        )}
        {fixes.map((fix) => (
          <Button key={action(fix)} onClick={() => setAsked(fix)}>
            {action(fix)}
          </Button>
        ))}
      </div>
      {asked && (
        <FormDialog
          title={title}
          confirm={action(asked)}
          isDangerous={asked.kind !== 'require'}
          onConfirm={async () => {
            await client.console.applyFix(asked);
            toast(t('form.saved'));
          }}
          onClose={() => setAsked(undefined)}
        >
          {() => (
            <>
              <p>{detail}</p>
              <p className="muted">{t(`review.fixes.${asked.kind}.text`)}</p>
            </>
          )}
        </FormDialog>
      )}
    </li>
  );
}

function useDetail(finding: Finding): string {
  const { t } = useTranslation();
  const wording = useWording();
  const ago = useAgo();
  const { format } = wording;
  switch (finding.check) {
    case 'brokenPairs': {
      const { from, reason } = finding;
      const [first, second] = [wording.role(finding.first), wording.role(finding.second)];
      const holds = from
        ? t('review.willHold', { first, second, from: format.datetime(from) })
        : t('review.holds', { first, second });
      return reason ? t('common.pair', { first: holds, second: reason }) : holds;
    }
    case 'secondFactor':
      return t(finding.isRequired ? 'review.notSetUp' : 'review.passwordAlone');
    case 'dormantAccounts':
      return finding.lastActive
        ? t('review.lastUsed', { when: ago(finding.lastActive) })
        : t('review.neverUsed');
    case 'shares':
      return t('review.shared', {
        doctype: wording.doctype(finding.docType),
        holder: finding.holder ?? t('share.everyone'),
        when: ago(finding.since),
      });
    case 'devices': {
      const until = format.datetime(finding.endsAt);
      const second = t(finding.isOver ? 'review.stopped' : 'review.stops', { until });
      return t('common.pair', { first: finding.users, second });
    }
    case 'unusedRoles':
      return t('review.unheld');
    case 'openRights': {
      if ('screen' in finding) return t('requests.need.screen', { screen: label(finding.screen) });
      if ('permission' in finding) {
        return t('requests.need.permission', { permission: finding.permission });
      }
      const rights = t('requests.need.right', {
        right: format.list(finding.rights.map((right) => t(`rights.${right}`))),
        subject: wording.doctypes(finding.docType),
      });
      return finding.level ? t('review.atLevel', { rights, level: finding.level }) : rights;
    }
  }
}
