import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Question } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Badge, Notice } from '../design/notice.tsx';
import { Panel } from '../design/panel.tsx';
import { Unanswered } from '../failures/unanswered.tsx';
import type { FormParts } from '../form/tailoring.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { AnswerDialog } from '../inspector/answer.tsx';
import { RightsGrid } from '../roles/rights-grid.tsx';
import { givesSomething, useGridRows } from '../roles/use-grid-rows.ts';

export function EffectiveAccessPanel({ opened }: FormParts): ReactNode {
  const { name: user } = opened.doc;
  const { t } = useTranslation();
  const wording = useWording();
  const { rowOf, byModule } = useGridRows();
  const [why, setWhy] = useState<Question>();
  const { value, error } = useLive((client) => client.console.effectiveAccess(user), [user]);
  if (!value) return <Unanswered failure={error?.failure} />;
  if (value.roles.length === 0) return <Notice tone="warn">{t('users.noAccess')}</Notice>;
  if (value.isAdministrator) return <Notice>{t('users.everything')}</Notice>;

  const reached = new Set(value.lines.filter(givesSomething).map(({ docType }) => docType));
  const rows = value.lines
    .filter(({ docType }) => reached.has(docType))
    .map(rowOf)
    .map((row) => {
      if (row.line.level > 0) return { ...row, isFixed: true };
      const isRestricted = value.restricted.includes(row.line.docType);
      return { ...row, detail: isRestricted ? t('users.restricted') : undefined };
    });

  return (
    <>
      <Panel title={t('users.rolesHeld')}>
        <ul className="cluster wrapping-badges">
          {value.roles.map(({ name: role, team }) => (
            <li key={role}>
              <Badge>
                {team
                  ? t('inspector.throughTeam', { role: wording.role(role), team })
                  : wording.role(role)}
              </Badge>
            </li>
          ))}
          {value.screens.map((screen) => (
            <li key={screen}>
              <Badge tone="accent">
                {t('users.opens', { screen: t(`screens.${screen}.title`) })}
              </Badge>
            </li>
          ))}
        </ul>
      </Panel>
      {rows.length > 0 && (
        <Panel title={t('users.together')} text={t('users.togetherText')}>
          <RightsGrid
            label={t('users.together')}
            heading={t('grid.doctype')}
            groups={byModule(rows)}
            onOpen={({ line }, right = 'read') => setWhy({ user, right, docType: line.docType })}
          />
        </Panel>
      )}
      {why && <AnswerDialog question={why} onClose={() => setWhy(undefined)} />}
    </>
  );
}
