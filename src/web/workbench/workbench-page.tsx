import { useMutation } from '@tanstack/react-query';
import { useMemo, useState, type ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { useApi } from '../client/queries.js';
import { detailsOf, request } from '../client/request.js';
import { startAnalysis } from '../code/computations.js';
import { RegisterDocument, ServiceDocument } from '../generated/operations.js';
import type { Ordering, RegisterCodeInput } from '../generated/operations.js';
import { Select, TextField } from '../forms/fields.js';
import { DetailFields, tagsIn, type Details } from '../edit/detail-fields.js';
import { FieldChoice } from '../forms/field-choice.js';
import { ManualLink } from '../ui/manual-link.js';
import { Empty, Failure } from '../ui/states.js';
import { TokenForm } from '../forms/token-form.js';
import { useTitle } from '../ui/use-title.js';
import { CodeBox } from './code-box.js';
import { useSourceForm } from './form-address.js';
import { CONTROLS } from './page-words.js';
import { PreviewFindings } from './preview-findings.js';
import { Preview } from './preview.js';
import { ReadingFields } from './reading-fields.js';
import { useInput } from './use-input.js';

const ORDERINGS: Record<Ordering, string> = {
  DEGREVLEX: 'Degrevlex: e1 + e10 before e2 + e3',
  DEGLEX: 'Deglex: e2 + e3 before e1 + e10',
};

export function WorkbenchPage(): ReactNode {
  useTitle('Workbench');
  const navigate = useNavigate();
  const [form, change] = useSourceForm();
  const [details, setDetails] = useState<Details>({ name: '', description: '', tags: '' });
  const {
    input: source,
    isCurrent,
    isCode,
    isFamily,
    needsRole,
    positionsText,
    positionsProblem,
  } = useInput(form);
  const input = useMemo<RegisterCodeInput>(
    () => ({
      ...source,
      name: details.name.trim() || undefined,
      description: details.description.trim() || undefined,
      tags: tagsIn(details),
    }),
    [source, details],
  );

  const service = useApi(ServiceDocument, {});
  const needsToken =
    service.data?.canWrite === false || detailsOf(service.error).code === 'UNAUTHENTICATED';
  const registration = useMutation({
    async mutationFn(input: RegisterCodeInput) {
      const { registerCode } = await request(RegisterDocument, { input });
      if (registerCode.created) await startAnalysis(registerCode.code.id);
      return registerCode;
    },
  });
  const register = (): void =>
    registration.mutate(input, {
      onSuccess: ({ created, code }) => void (created && navigate(`/codes/${code.id}`)),
    });
  // An outcome belongs to the input that was sent, and goes when that is edited.
  const outcome = registration.variables === input ? registration : undefined;

  return (
    <>
      <h1>Workbench</h1>
      <p className="lead">
        Give a matrix <ManualLink to="formats">as your tools print it</ManualLink>, or name a{' '}
        <ManualLink to="families">family</ManualLink>. You can then list its cosets, decode with it
        and send its link. Nothing is stored unless you register it.
      </p>
      <div className="register">
        <section className="stack">
          <h2>The code</h2>
          <CodeBox form={form} onChange={change} />
          {!isFamily && <ReadingFields form={form} onChange={change} />}
          <div className="controls">
            <FieldChoice
              absent="As it says, or GF(2)"
              value={form.fieldSize}
              onChange={(fieldSize) => change({ fieldSize })}
            />
            {((form.fieldSize ?? 2) > 2 || form.fieldPolynomial !== '') && (
              <TextField
                label={CONTROLS.fieldPolynomial}
                className="code"
                placeholder="Conway's"
                value={form.fieldPolynomial}
                onChange={(fieldPolynomial) => change({ fieldPolynomial })}
              />
            )}
          </div>
          <TextField
            label={CONTROLS.messagePositions}
            className="code"
            hint="Optional: where a codeword spells its message, as in 1..4."
            error={positionsProblem}
            value={positionsText}
            onChange={(positions) => change({ positions })}
          />
          <Select
            label="Order of words of equal weight"
            choices={ORDERINGS}
            value={form.ordering}
            onChange={(ordering) => change({ ordering })}
          />
        </section>
        <section className="preview" aria-labelledby="preview">
          <h2 id="preview">How it was read</h2>
          {source ? (
            <Preview input={source} onChange={change} />
          ) : (
            <Empty>The code appears here as you type.</Empty>
          )}
          {source && isCode && !needsRole && <PreviewFindings input={source} />}
        </section>
        <section className="stack">
          <h2>Keep it in the catalog</h2>
          {needsToken && <TokenForm reason="This server needs a token to register a code." />}
          <form
            className="stack"
            onSubmit={(event) => {
              event.preventDefault();
              register();
            }}
          >
            <DetailFields
              details={details}
              nameHint="Optional. Without one, the code is named after its expression or its matrix."
              onChange={setDetails}
            />
            <div className="controls">
              <button
                className="primary"
                disabled={
                  !source || !isCurrent || needsRole || needsToken || registration.isPending
                }
              >
                Register
              </button>
              {needsRole && <p className="hint">Say first whether the matrix is G or H.</p>}
              {needsToken && <p className="hint">Enter a token above first.</p>}
            </div>
          </form>
          {outcome?.error && <Failure error={outcome.error} retry={register} />}
          {outcome?.data?.created === false && (
            <p className="notice" role="status">
              This code is already in the catalog, and was left as it is.{' '}
              <Link to={`/codes/${outcome.data.code.id}`}>Open it</Link>
            </p>
          )}
        </section>
      </div>
    </>
  );
}
