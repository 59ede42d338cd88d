import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { request } from '../client/request.js';
import { SaveDocument } from '../generated/operations.js';
import { Failure } from '../ui/states.js';
import { useCode } from './code-context.js';
import { startAnalysis } from './computations.js';

/** Says that the open code is unsaved, and saves it with one press. The reader stays on the same tab. */
export function SaveNotice(): ReactNode {
  const { id } = useCode();
  const { pathname, search } = useLocation();
  const navigate = useNavigate();
  const saving = useMutation({
    async mutationFn() {
      const { code } = (await request(SaveDocument, { id })).saveCode;
      await startAnalysis(code.id);
      await navigate(pathname.replace(/^\/codes\/[^/]+/, `/codes/${code.id}`) + search);
    },
  });
  return (
    <>
      <div className="notice unsaved">
        <p>
          This code is not saved. The address holds it, so you can reload the page or send the link.
        </p>
        <button
          type="button"
          className="primary"
          disabled={saving.isPending}
          onClick={() => saving.mutate()}
        >
          Save to the catalog
        </button>
      </div>
      {saving.error && <Failure error={saving.error} retry={() => saving.mutate()} />}
    </>
  );
}
