import { Fragment, type ReactNode } from 'react';
import { useCodeApi } from '../client/queries.js';
import { useCode } from '../code/code-context.js';
import { MatrixDocument } from '../generated/operations.js';
import { Scroller } from '../ui/scroller.js';
import { Loaded } from '../ui/states.js';
import { Digits, useSpelling } from '../words/word.js';

/** Past this length the matrix is not written out, and past this weight nor are the terms. */
const MAX_WRITTEN = 32;

interface Props {
  readonly received: string;
  readonly syndrome: string;
}

/** H·yᵀ as it is done by hand. */
export function WorkedSyndrome({ received, syndrome }: Props): ReactNode {
  const { length, fieldSize } = useCode();
  const { alphabet } = useSpelling();
  const letters = alphabet.lettersOf(received);
  const terms = letters.map(({ position, value }, index) => (
    <Fragment key={position}>
      {index > 0 && ' + '}
      <span className="unit">
        {value > 1 && value}
        <var>h</var>
        <sub>{position}</sub>
      </span>
    </Fragment>
  ));
  return (
    <section>
      <h3>The syndrome, worked out</h3>
      <p>
        <span className="unbroken">
          <var>H</var>·<var>y</var>
          <sup>T</sup>
        </span>{' '}
        = {terms.length > 0 && terms.length <= MAX_WRITTEN && <>{terms} = </>}
        <Digits word={syndrome} />
      </p>
      <p className="hint">
        The columns <var>h</var> of <var>H</var> are added{' '}
        {alphabet.isBinary
          ? 'modulo 2, at the positions where the received word y has a 1.'
          : `in GF(${fieldSize}), each times its symbol of the received word y.`}
      </p>
      {length <= MAX_WRITTEN && syndrome !== '' && (
        <Product received={received} syndrome={syndrome} />
      )}
    </section>
  );
}

function Product({ received, syndrome }: Props): ReactNode {
  const { alphabet } = useSpelling();
  const variables = { id: useCode().id, isGenerator: false };
  const query = useCodeApi(MatrixDocument, variables, { staleTime: Infinity });
  const [factors, sums] = [received, syndrome].map((word) => alphabet.symbolsOf(word));
  const classOf = (index: number): string | undefined => (factors[index] ? 'added' : undefined);
  return (
    <Loaded query={query}>
      {({ parityCheckMatrix = [] }) => (
        <Scroller className="scroller boxed product">
          <table aria-label="H times the received word">
            <thead>
              <tr>
                <th scope="row">
                  <var>y</var>
                </th>
                {factors.map((factor, index) => (
                  <th key={index} scope="col" className={classOf(index)}>
                    {factor}
                  </th>
                ))}
                <th scope="col">Sum</th>
              </tr>
            </thead>
            <tbody>
              {parityCheckMatrix.map((row, place) => {
                const entries = alphabet.symbolsOf(row);
                const terms = entries.flatMap((entry, index) => {
                  if (!factors[index]) return [];
                  return alphabet.isBinary ? entry : `${entry}·${factors[index]}`;
                });
                return (
                  <tr key={place}>
                    <td>{place === 0 && <var>H</var>}</td>
                    {entries.map((entry, index) => (
                      <td key={index} className={classOf(index)}>
                        {entry}
                      </td>
                    ))}
                    <td>
                      {terms.length > 0 && `${terms.join('+')} = `}
                      <b>{sums[place]}</b>
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        </Scroller>
      )}
    </Loaded>
  );
}
