import { useMutation } from '@tanstack/react-query';
import { useId, useState, type DragEvent, type ReactNode } from 'react';
import { Failure } from '../ui/states.js';
import { base64Of, decodeFile } from './decode-file.js';
import { FamilyList } from './family-list.js';
import type { SourceForm } from './source-form.js';

/** A text area cannot work with much more. */
const MAX_FILE_MEBIBYTES = 32;

const EXAMPLE = '1 0 1 0 1 0 1\n0 1 1 0 0 1 1\n0 0 0 1 1 1 1\n\nor hsiao(72,64)';

/** A text is opened for editing. The server reads any other file, or says why it cannot. */
async function readOne(files: File[]): Promise<Partial<SourceForm>> {
  if (files.length > 1) throw new Error(`There are ${files.length} files; expected one.`);
  if (files[0].size > MAX_FILE_MEBIBYTES * 2 ** 20) {
    throw new Error(`The file is larger than this page's limit of ${MAX_FILE_MEBIBYTES} MiB.`);
  }
  const bytes = new Uint8Array(await files[0].arrayBuffer());
  const text = decodeFile(bytes);
  const base64 = text === undefined ? base64Of(bytes) : undefined;
  return { fileName: files[0].name, content: text ?? '', base64, variable: '', lines: '' };
}

interface Props {
  readonly form: SourceForm;
  readonly onChange: (change: Partial<SourceForm>) => void;
}

/** The one box for a matrix, a file or a family. */
export function CodeBox({ form, onChange }: Props): ReactNode {
  const id = useId();
  const [isDraggedOver, setDraggedOver] = useState(false);
  const file = useMutation({ mutationFn: readOne, onSuccess: (change) => onChange(change) });
  const open = (files: FileList | null): void => void (files?.length && file.mutate([...files]));

  /** Dragged text is left to the text area. */
  function handleDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDraggedOver(event.type === 'dragover');
    if (event.type === 'drop') open(event.dataTransfer.files);
  }

  return (
    <>
      <div
        className={isDraggedOver ? 'field drop-target' : 'field'}
        onDragOver={handleDrag}
        onDragLeave={handleDrag}
        onDrop={handleDrag}
      >
        <label htmlFor={id}>Paste a matrix, name a family, or drop a file</label>
        <textarea
          id={id}
          className="code"
          rows={9}
          wrap="off"
          spellCheck={false}
          placeholder={form.base64 ? `The matrix is in ${form.fileName}.` : EXAMPLE}
          value={form.content}
          onChange={({ target }) => {
            file.reset();
            const keepsName = !form.base64 && target.value !== '';
            onChange({
              content: target.value,
              base64: undefined,
              ...(!keepsName && { fileName: undefined }),
            });
          }}
          // A file's name may tell the role, and says nothing of another matrix.
          onPaste={() => onChange({ fileName: undefined })}
        />
      </div>
      <div className="controls">
        <label className="button">
          Choose a file…
          <input
            type="file"
            className="visually-hidden"
            onChange={({ target }) => {
              open(target.files);
              // Otherwise the same file, corrected, could not be chosen again.
              target.value = '';
            }}
          />
        </label>
        {form.fileName && <p className="hint">Opened {form.fileName}</p>}
      </div>
      {file.error && <Failure error={file.error} />}
      <FamilyList
        onChoose={(content) => onChange({ content, base64: undefined, fileName: undefined })}
      />
    </>
  );
}
