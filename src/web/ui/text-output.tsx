import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { figure } from './figures.js';

/** Megabytes in a text area would freeze the page. */
const MAX_SHOWN_CHARACTERS = 300_000;

export function save(content: Blob, fileName: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  URL.revokeObjectURL(href);
}

interface Props {
  readonly label: string;
  readonly text: string;
  readonly fileName: string;
  /** For prose, whose long lines are to be read. */
  readonly wraps?: boolean;
}

/** Text to copy or to download. */
export function TextOutput({ label, text, fileName, wraps }: Props): ReactNode {
  const copy = useMutation({
    mutationFn: (copied: string) => navigator.clipboard.writeText(copied),
  });
  const download = (): void =>
    save(new Blob([text], { type: 'application/octet-stream' }), fileName);
  const outcome = copy.variables === text ? copy : undefined;
  return (
    <div className="stack">
      <textarea
        className="code"
        aria-label={label}
        readOnly
        wrap={wraps ? 'soft' : 'off'}
        rows={text.split('\n', 18).length + (wraps ? 4 : 1)}
        value={text.slice(0, MAX_SHOWN_CHARACTERS)}
      />
      {text.length > MAX_SHOWN_CHARACTERS && (
        <p className="notice warning">
          Only the first {figure(MAX_SHOWN_CHARACTERS)} of {figure(text.length)} characters are
          shown. The buttons give all of it.
        </p>
      )}
      <div className="controls">
        <button type="button" className="primary" onClick={() => copy.mutate(text)}>
          Copy
        </button>
        <button type="button" onClick={download}>
          Download {fileName}
        </button>
        <p className="hint" role="status">
          {outcome?.isSuccess && 'Copied.'}
          {outcome?.isError && 'The browser would not copy it. Download it instead.'}
        </p>
      </div>
    </div>
  );
}
