import type { ReactNode } from 'react';
import { useCodeApi } from '../client/queries.js';
import { CyclicStructureDocument } from '../generated/operations.js';
import { Fact } from '../ui/facts.js';
import { WithPowers } from '../ui/numbers.js';
import { Loaded } from '../ui/states.js';
import { useCode } from './code-context.js';

function Polynomial({ text }: { text: string }): ReactNode {
  return <WithPowers text={text.replaceAll('+', ' + ')} />;
}

/** g(x) and its zeros, for a code that is cyclic. */
export function CyclicStructure(): ReactNode {
  const { id, length } = useCode();
  const query = useCodeApi(CyclicStructureDocument, { id }, { staleTime: Infinity });
  return (
    <section>
      <h2>As a cyclic code</h2>
      <Loaded query={query}>
        {({ cyclicStructure: it }) =>
          it && (
            <dl className="facts of-words explained">
              <Fact
                name="Generator"
                symbol="g(x)"
                value={<Polynomial text={it.generatorPolynomial} />}
              >
                The codewords are its multiples. Position <var>i</var> has the coefficient of{' '}
                <var>x</var>
                <sup>
                  <var>i</var> − 1
                </sup>
                .
              </Fact>
              <Fact
                name="Zeros"
                value={
                  it.zeros.length === 0 ? (
                    'none'
                  ) : (
                    <WithPowers text={it.zeros.map((power) => `α^${power}`).join(', ')} />
                  )
                }
              >
                α has order {it.rootOrder}, and is a root of <Polynomial text={it.rootPolynomial} />
                .{it.rootOrder < length && ' A repeated zero is listed once.'}
              </Fact>
            </dl>
          )
        }
      </Loaded>
    </section>
  );
}
