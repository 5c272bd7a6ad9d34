import { FileUp, LoaderCircle } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import './transfer.css';

interface DropZoneProps {
  readonly label: string;
  readonly note: string;
  readonly accept: string;
  readonly takesMany?: boolean;
  readonly isBusy?: boolean;
  readonly onChoose: (first: File, ...others: File[]) => void;
}

export function DropZone(props: DropZoneProps): ReactNode {
  const id = useId();
  return (
    <div className="drop-zone card padded">
      <span className="emblem">
        {props.isBusy ? <LoaderCircle className="spinning" /> : <FileUp />}
      </span>
      <label htmlFor={id}>{props.label}</label>
      <output id={`${id}-note`} className="muted small">
        {props.note}
      </output>
      <input
        id={id}
        type="file"
        accept={props.accept}
        multiple={props.takesMany}
        aria-describedby={`${id}-note`}
        onChange={({ target }) => {
          const [first, ...others] = target.files ?? [];
          if (first) props.onChoose(first, ...others);
          // So that the same file can be chosen again once it is corrected.
          target.value = '';
        }}
      />
    </div>
  );
}
