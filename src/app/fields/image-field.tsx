import { Image, Trash2 } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '../design/button.tsx';
import { FieldFrame } from '../design/field.tsx';
import type { TextValued } from './datetime-field.tsx';
import './image-field.css';

const MAX_MEGABYTES = 5;
const LONGEST_SIDE = 512;

export function ImageField({
  value,
  onChange,
  isWritable,
  ...labelling
}: TextValued & { isWritable: boolean }): ReactNode {
  const { t } = useTranslation();
  const fileInput = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<string>();

  async function take(file: File): Promise<void> {
    if (file.size > MAX_MEGABYTES * 1e6)
      return setRefusal(t('form.pictureTooLarge', { megabytes: MAX_MEGABYTES }));
    const picture = await shrink(file).catch(() => undefined);
    setRefusal(picture ? undefined : t('mistakes.not-an-image'));
    if (picture) onChange(picture);
  }

  return (
    <FieldFrame {...labelling} error={refusal ?? labelling.error}>
      {({ id, 'aria-describedby': note }) => (
        <div className="image-field cluster">
          {value ? (
            <img src={value} alt={labelling.label} />
          ) : (
            <span>
              <Image />
            </span>
          )}
          {isWritable && (
            <>
              <input
                id={id}
                ref={fileInput}
                type="file"
                accept="image/png,image/jpeg,image/webp"
                hidden
                onChange={({ target }) => {
                  if (target.files?.[0]) void take(target.files[0]);
                  target.value = '';
                }}
              />
              <Button aria-describedby={note} onClick={() => fileInput.current?.click()}>
                {t('form.choosePicture')}
              </Button>
              {value && (
                <Button
                  variant="quiet"
                  icon={Trash2}
                  aria-label={t('form.removePicture')}
                  onClick={() => onChange('')}
                />
              )}
            </>
          )}
        </div>
      )}
    </FieldFrame>
  );
}

/** Drawing it anew also leaves behind whatever the camera recorded, such as the place. */
async function shrink(file: File): Promise<string> {
  const bitmap = await createImageBitmap(file);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(bitmap.width * scale);
  canvas.height = Math.ceil(bitmap.height * scale);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser cannot draw.');
  // JPEG, which every browser can write, has no transparency.
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();
  return canvas.toDataURL('image/jpeg', 0.82);
}
