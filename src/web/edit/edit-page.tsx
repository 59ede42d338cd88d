import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { queryClient, queryKey } from '../client/queries.js';
import { request } from '../client/request.js';
import { useCode } from '../code/code-context.js';
import { CodeDocument, DeleteDocument, EditDetailsDocument } from '../generated/operations.js';
import { Failure } from '../ui/states.js';
import { useTitle } from '../ui/use-title.js';
import { DetailFields, tagsIn, type Details } from './detail-fields.js';

export function EditPage(): ReactNode {
  const code = useCode();
  const { id } = code;
  useTitle('Edit', code.name);
  const navigate = useNavigate();
  const saved = {
    name: code.name,
    description: code.description ?? '',
    tags: code.tags.join(', '),
  };
  const [details, setDetails] = useState<Details>(saved);
  const saving = useMutation({
    mutationFn() {
      // A tag with a comma in it would otherwise be split, though it was not touched.
      const tags = details.tags === saved.tags ? code.tags : tagsIn(details);
      const description = details.description.trim() || null;
      return request(EditDetailsDocument, { id, name: details.name.trim(), description, tags });
    },
    async onSuccess() {
      await queryClient.invalidateQueries({ queryKey: queryKey(CodeDocument, { id }) });
      await navigate(`/codes/${id}`);
    },
  });
  return (
    <div className="editing">
      <section>
        <h2>Edit</h2>
        <form
          className="stack"
          onSubmit={(event) => {
            event.preventDefault();
            saving.mutate();
          }}
        >
          <DetailFields details={details} onChange={setDetails} />
          <button className="primary" disabled={saving.isPending}>
            Save
          </button>
        </form>
        {saving.error && <Failure error={saving.error} retry={() => saving.mutate()} />}
      </section>
      <Deletion />
    </div>
  );
}

function Deletion(): ReactNode {
  const { id, name } = useCode();
  const navigate = useNavigate();
  const [isAsking, setAsking] = useState(false);
  const deletion = useMutation({
    mutationFn: () => request(DeleteDocument, { id }),
    async onSuccess() {
      await navigate('/');
      await queryClient.invalidateQueries();
    },
  });
  return (
    <section className="stack">
      <h2>Delete</h2>
      <p>
        This removes <bdi>{name}</bdi> and all its results, for everyone. It cannot be undone.
      </p>
      <div className="buttons">
        <button type="button" onClick={() => setAsking(!isAsking)}>
          {isAsking ? 'Keep it' : 'Delete this code…'}
        </button>
        {isAsking && (
          <button
            type="button"
            className="danger"
            disabled={deletion.isPending}
            onClick={() => deletion.mutate()}
          >
            Delete for good
          </button>
        )}
      </div>
      {deletion.error && <Failure error={deletion.error} retry={() => deletion.mutate()} />}
    </section>
  );
}
