import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { queryKey } from '../client/queries.js';
import { request } from '../client/request.js';
import { Analysed, useAnalysis } from '../code/analysed.js';
import { useCode } from '../code/code-context.js';
import { isAtHand } from '../code/results.js';
import { ClassDecoding } from '../errors/class-decoding.js';
import { CorrectsField, useCorrects } from '../errors/classes.js';
import { DecodeDocument } from '../generated/operations.js';
import { useAddress } from '../ui/address.js';
import { TextField } from '../forms/fields.js';
import { pageIn } from '../tables/paged-table.js';
import { Failure, Loaded, Loading } from '../ui/states.js';
import { useSettled } from '../forms/use-settled.js';
import { useTitle } from '../ui/use-title.js';
import { readWord } from '../words/read-word.js';
import { NotationSwitch, useSpelling } from '../words/word.js';
import { Decoding } from './decoding.js';
import { ErasuresField, useErasures } from './erasures.js';
import { MaxErrorsChoice, useMaxErrors } from './max-errors.js';
import { Steps } from './steps.js';
import { WordEditor, type Draft } from './word-editor.js';
import { WorkedSyndrome } from './worked-syndrome.js';

const OutcomeChart = lazy(() => import('../charts/outcome-chart.js'));

export function DecoderPage(): ReactNode {
  const code = useCode();
  useTitle('Decoder', code.name);
  const { unit } = useSpelling().alphabet;
  // Chosen once, so that the method does not change under the reader as work starts or ends.
  const [hasTable] = useState(code.canListCosets && isAtHand(code, 'ANALYSIS'));
  return (
    <section>
      <div className="heading-row">
        <h2>Decoder</h2>
        <NotationSwitch isLabelHidden />
      </div>
      <p className="intro">
        Change the {unit}s of a received word, and see it decoded to a nearest codeword. The {unit}s
        that the decoder would correct are <span className="in-error">underlined</span>.
      </p>
      {hasTable ? <Analysed>{() => <Decoder hasTable />}</Analysed> : <Decoder hasTable={false} />}
    </section>
  );
}

/** The numbers of a text, or what is wrong with them. */
function costsIn(text: string, length: number): { costs?: number[]; problem?: string } {
  const items = text.split(/[\s,;]+/).filter((item) => item !== '');
  if (items.length === 0) return {};
  const bad = items.find((item) => !/^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(item));
  if (bad) return { problem: `“${bad}” is not a number from 0 up.` };
  if (items.length === length) return { costs: items.map(Number) };
  return { problem: `There are ${items.length} costs; expected ${length}.` };
}

function Decoder({ hasTable }: { hasTable: boolean }): ReactNode {
  const { id, length } = useCode();
  const { alphabet } = useSpelling();
  const [address, setParameter] = useAddress();
  const reading = readWord(address.get('word') ?? '0', alphabet, length);
  const word = reading.word ?? alphabet.zero(length);
  // It gives way when the word changes otherwise.
  const [draft, setDraft] = useState<Draft>();
  const typed = draft?.word === word ? draft.text : undefined;
  const maxErrors = useMaxErrors();
  const { costs, problem } = costsIn(useSettled(address.get('costs') ?? ''), length);
  const { erasures, problem: erasuresProblem } = useErasures();
  // While a field cannot be read, any result would be that of another question.
  const isAsked = !(
    problem ??
    erasuresProblem ??
    (typed === undefined ? reading : readWord(typed, alphabet, length)).error
  );
  const corrects = useCorrects();
  const method = hasTable || costs || corrects ? 'TABLE' : 'SEARCH';
  const variables = {
    id,
    word,
    method,
    maxErrors,
    costs,
    corrects,
    erasures,
    // An erasure is a cost of 0, and the other positions then cost 1.
    hasCosts: !!costs || !!erasures || !!corrects,
    ...pageIn(address),
  } as const;
  // `decode` is a mutation that changes nothing, so its answers are cached like a query's.
  const query = useQuery({
    queryKey: queryKey(DecodeDocument, variables),
    queryFn: async ({ signal }) => (await request(DecodeDocument, variables, { signal })).decode[0],
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    enabled: isAsked,
  });
  const capacity = useAnalysis().data?.storedAnalysis?.errorCorrectingCapacity ?? -1;
  return (
    <>
      {reading.error && (
        <Failure error={new Error(`The word in the address was set aside. ${reading.error}`)} />
      )}
      <WordEditor
        word={word}
        typed={typed}
        setDraft={setDraft}
        error={
          query.isPlaceholderData || !isAsked || (corrects && !query.data?.unique)
            ? undefined
            : query.data?.error
        }
        onChange={(next) => setParameter('word', next)}
      />
      <div className="controls decoder-options">
        <MaxErrorsChoice absent="any number" />
        <TextField
          label="Cost of an error at each position"
          className="code"
          hint="Optional: reliabilities for soft decisions, with 0 for an erasure."
          error={problem}
          value={address.get('costs') ?? ''}
          onChange={(text) => setParameter('costs', text)}
        />
        <ErasuresField />
        <CorrectsField />
      </div>
      <div className="side-by-side">
        <section>
          {isAsked && (
            <Loaded query={query}>
              {(decoding) =>
                corrects ? (
                  <ClassDecoding decoding={decoding} />
                ) : (
                  <Decoding decoding={decoding} hasErasures={!!erasures} />
                )
              }
            </Loaded>
          )}
        </section>
        {isAsked && query.data && (
          <div>
            <WorkedSyndrome {...query.data} />
            {hasTable && !variables.hasCosts && <Steps decoding={query.data} />}
          </div>
        )}
        {!corrects && (maxErrors ?? capacity) <= capacity && capacity >= 0 && (
          <Suspense fallback={<Loading />}>
            <OutcomeChart maxErrors={maxErrors ?? capacity} />
          </Suspense>
        )}
      </div>
    </>
  );
}
