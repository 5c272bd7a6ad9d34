import { useEffect, useEffectEvent } from 'react';
import { useController } from 'react-hook-form';
import type { Editor } from '../form/use-editor.ts';

/** Typing a password for someone else ticks the box that has them change it. It can be cleared again. */
export function TemporaryPassword({ editor }: { editor: Editor }): undefined {
  const { field } = useController({ control: editor.control, name: 'values.mustChangePassword' });
  const tick = useEffectEvent(() => field.onChange(true));
  const isTyped = !!editor.shown.password;
  useEffect(() => {
    if (isTyped) tick();
  }, [isTyped]);
}
