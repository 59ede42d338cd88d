import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { queryKey } from '../client/queries.js';
import { request } from '../client/request.js';
import { useCode } from '../code/code-context.js';
import { Computed } from '../code/computed.js';
import { COSET_COLUMNS } from '../cosets/coset-table.js';
import { DecodingStepsDocument, type DecodedWordFragment } from '../generated/operations.js';
import { hasFewCosets } from '../graph/few-cosets.js';
import { choiceIn, useAddress } from '../ui/address.js';
import { Segments } from '../forms/fields.js';
import { Loaded } from '../ui/states.js';
import { Table, type Column } from '../tables/table.js';
import { UnitVector, useSpelling, Word } from '../words/word.js';

const METHODS = { TABLE: 'Table', MATPHI: 'Matphi', GRADIENT_DESCENT: 'Gradient descent' };

type Method = keyof typeof METHODS;

/** The way to the error, by the syndrome table or by either of the paper's methods. */
export function Steps({ decoding }: { decoding: DecodedWordFragment }): ReactNode {
  const code = useCode();
  const [address, setParameter] = useAddress();
  const word = decoding.received;
  const method = choiceIn(METHODS, address.get('method')) ?? 'TABLE';
  const steps = <StepsOf key={method} word={word} method={method} />;
  return (
    <section>
      <div className="heading-row">
        <h3>Steps</h3>
        <Segments
          label="Method"
          isLabelHidden
          choices={METHODS}
          value={method}
          onChange={(choice) => setParameter('method', choice)}
        />
      </div>
      {method === 'TABLE' && <LookUp {...decoding} />}
      {method === 'MATPHI' && steps}
      {method === 'GRADIENT_DESCENT' && <Computed kind="LEADER_CODEWORDS">{steps}</Computed>}
      {hasFewCosets(code) && (
        <Link
          className="aside"
          to={`/codes/${code.id}/graph?view=cosets&word=${encodeURIComponent(word)}`}
        >
          See its path in the Matphi graph
        </Link>
      )}
    </section>
  );
}

function LookUp({ syndrome, distance, error, unique, coset }: DecodedWordFragment): ReactNode {
  // The list of equally near codewords may be on a later page than its first.
  const isWhole = coset?.leaders.nodes[0]?.isRepresentative;
  const nodes = isWhole ? coset.leaders.nodes : [{ word: error }];
  const leaders = { nodes, totalCount: coset?.leaders.totalCount ?? '1' };
  return (
    <>
      <p className="intro">
        One step: find the syndrome in the syndrome table, and take its leader as the error.
        {!unique && ' This coset has several, and the first is taken.'}
      </p>
      <Table
        label="Steps"
        columns={COSET_COLUMNS}
        rows={[{ syndrome, weight: distance, leaders }]}
      />
    </>
  );
}

function StepsOf({ word, method }: { word: string; method: Method }): ReactNode {
  const variables = { id: useCode().id, word, method };
  const query = useQuery({
    queryKey: queryKey(DecodingStepsDocument, variables),
    queryFn: async ({ signal }) =>
      (await request(DecodingStepsDocument, variables, { signal })).decode[0],
    placeholderData: keepPreviousData,
    staleTime: Infinity,
  });
  return (
    <Loaded query={query}>
      {(found) => <StepTable {...found} isDescent={method === 'GRADIENT_DESCENT'} />}
    </Loaded>
  );
}

interface StepTableProps {
  readonly received: string;
  readonly error: string;
  readonly steps: string[];
  readonly isDescent: boolean;
}

function StepTable({ received, error, steps, isDescent }: StepTableProps): ReactNode {
  const last = steps.at(-1) ?? error;
  const { alphabet } = useSpelling();
  const letters = alphabet.lettersOf(received);
  const addedAt = (index: number): ReactNode =>
    isDescent ? (
      <Word word={alphabet.subtract(steps[index], steps[index - 1])} />
    ) : (
      <UnitVector {...letters[index - 1]} />
    );
  const columns: Column<string>[] = [
    { heading: 'Step', cell: (_, index) => index },
    {
      heading: isDescent ? 'Codeword added' : 'Added',
      className: isDescent ? 'word' : undefined,
      cell: (_, index) => (index === 0 ? <span className="quiet">start</span> : addedAt(index)),
    },
    {
      heading: isDescent ? 'Word' : 'Representative',
      className: 'word',
      cell: (word) => <Word word={word} />,
    },
    { heading: 'Weight', className: 'number', cell: (word) => alphabet.lettersOf(word).length },
  ];
  return (
    <>
      <p className="intro">
        {isDescent
          ? 'Each step adds a leader codeword that lowers the weight. Where none does, the word is a leader of its coset.'
          : `From the zero coset, Matphi is applied for each nonzero ${alphabet.unit} of the received word. The last representative is the error.`}
      </p>
      <Table label="Steps" columns={columns} rows={steps} isBoxed />
      {last !== error && (
        <p className="notice" role="status">
          This is a tie. The descent stops at the leader <Word word={last} />, which gives the
          codeword <Word word={alphabet.subtract(received, last)} />. The decoder takes the coset’s
          first leader, <Word word={error} />, under every method. Both codewords are equally near.
        </p>
      )}
    </>
  );
}
