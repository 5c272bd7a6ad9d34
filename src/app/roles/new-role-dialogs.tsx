import { useNavigate } from '@tanstack/react-router';
import { BookOpen, Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Values } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { ChoiceField, InputField } from '../design/field.tsx';
import { rowsIn } from '../form/edits.ts';
import { FormDialog } from '../form/form-dialog.tsx';
import { useKept } from '../form/use-kept.ts';
import { label } from '../i18n/languages.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { toDocument } from '../routing/places.ts';

export function RoleFromRecipe(): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const client = useClient();
  const navigate = useNavigate();
  const [input, keep] = useKept<{ recipe: string; name?: string }>('role-from-recipe');
  const { value: recipes = [] } = useLive(() => client.getRoleRecipes(), []);
  const [first] = recipes;
  const name = input?.name ?? label(input?.recipe ?? '');
  return (
    <>
      {first && (
        <Button icon={BookOpen} onClick={() => keep({ recipe: first.name })}>
          {t('roles.fromRecipe')}
        </Button>
      )}
      {input && (
        <FormDialog
          title={t('roles.fromRecipe')}
          confirm={t('roles.create')}
          onClose={() => keep()}
          onConfirm={async () =>
            navigate(toDocument(await client.createRoleFromRecipe(input.recipe, name)))
          }
        >
          {(errorOf) => (
            <>
              <ChoiceField
                label={t('roles.recipe')}
                value={input.recipe}
                isStacked
                choices={recipes.map((recipe) => ({
                  value: recipe.name,
                  text: (
                    <span>
                      {label(recipe.name)}
                      <span className="muted small">{label(recipe.description)}</span>
                    </span>
                  ),
                }))}
                onChange={(recipe) => keep({ ...input, recipe })}
              />
              <InputField
                label={wording.path('Role', 'name')}
                value={name}
                error={errorOf('name')}
                onChange={(event) => keep({ ...input, name: event.target.value })}
              />
            </>
          )}
        </FormDialog>
      )}
    </>
  );
}

export function DuplicateRole({ name, values }: { name: string; values: Values }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { documents } = useClient();
  const navigate = useNavigate();
  const [newName, keep] = useKept<string>(`duplicate-role ${name}`);

  async function duplicate(): Promise<void> {
    const { writable } = await documents.blank('Role');
    const copied = Object.entries(values)
      .filter(([field]) => writable.includes(field))
      .map(([field, value]) => [
        field,
        Array.isArray(value)
          ? rowsIn(value).map((row) => ({ ...row, id: crypto.randomUUID() }))
          : value,
      ]);
    const ref = await documents.save({
      doctype: 'Role',
      values: { ...Object.fromEntries(copied), name: newName },
    });
    await navigate({ ...toDocument(ref), ignoreBlocker: true });
  }

  return (
    <>
      <Button icon={Copy} onClick={() => keep(t('roles.copyName', { name }))}>
        {t('roles.duplicate')}
      </Button>
      {newName !== undefined && (
        <FormDialog
          title={t('roles.duplicateTitle', { name })}
          confirm={t('roles.create')}
          onClose={() => keep()}
          onConfirm={duplicate}
        >
          {(errorOf) => (
            <InputField
              label={wording.path('Role', 'name')}
              description={t('roles.duplicateText')}
              value={newName}
              error={errorOf('name')}
              onChange={(event) => keep(event.target.value)}
            />
          )}
        </FormDialog>
      )}
    </>
  );
}
