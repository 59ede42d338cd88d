import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { request } from '../client/request.js';
import { useCode } from '../code/code-context.js';
import { EncodeDocument } from '../generated/operations.js';
import { TextField } from '../forms/fields.js';
import { PositionGrid } from '../ui/position-grid.js';
import { Failure } from '../ui/states.js';
import { readWord } from '../words/read-word.js';
import { useSpelling, written } from '../words/word.js';

const randomBelow = (bound: number): number => Math.floor(Math.random() * bound);

/** What is being typed, which need not be a word yet, and the last word that it gave. */
export interface Draft {
  readonly text: string;
  readonly word: string;
}

interface Props {
  readonly word: string;
  /** Absent unless the word is being typed. */
  readonly typed: string | undefined;
  readonly setDraft: (draft: Draft | undefined) => void;
  /** The decoder's error, whose positions are marked. */
  readonly error: string | undefined;
  readonly onChange: (word: string) => void;
}

export function WordEditor({ word, typed, setDraft, error, onChange }: Props): ReactNode {
  const { id, length, dimension } = useCode();
  const spelling = useSpelling();
  const { alphabet } = spelling;
  const text = typed ?? written(word, spelling);
  const [symbols, errors] = [word, error ?? ''].map((it) => alphabet.symbolsOf(it));
  const encoding = useMutation({
    mutationFn() {
      const message = alphabet.spell(
        Array.from({ length: dimension }, () => randomBelow(alphabet.size)),
      );
      return request(EncodeDocument, { id, message });
    },
  });

  function choose(chosen: string): void {
    setDraft(undefined);
    onChange(chosen);
  }

  function type(next: string): void {
    const read = readWord(next, alphabet, length).word;
    setDraft({ text: next, word: read ?? word });
    if (read !== undefined) onChange(read);
  }

  const chooseCodeword = (): void =>
    encoding.mutate(undefined, { onSuccess: ({ encode }) => choose(encode[0]) });

  return (
    <div className="stack">
      <PositionGrid label="The received word" length={length}>
        {(position, focus) => (
          <button
            key={position}
            type="button"
            className={errors[position - 1] ? 'in-error' : undefined}
            aria-label={`Position ${position}`}
            aria-pressed={symbols[position - 1] !== 0}
            onClick={() =>
              choose(
                alphabet.spell(
                  symbols.with(position - 1, (symbols[position - 1] + 1) % alphabet.size),
                ),
              )
            }
            {...focus}
          >
            <span className="code">{symbols[position - 1]}</span>
            <small>{position}</small>
          </button>
        )}
      </PositionGrid>
      <TextField
        label={
          alphabet.isBinary
            ? 'Received word, as bits, hexadecimal or a sum such as e1 + e5'
            : 'Received word, as symbols or a sum such as e1 + 2e5'
        }
        className="code"
        error={readWord(text, alphabet, length).error}
        value={text}
        onChange={type}
      />
      <div className="buttons">
        <button type="button" onClick={chooseCodeword}>
          Random codeword
        </button>
        <button
          type="button"
          onClick={() =>
            choose(
              alphabet.withLetter(word, {
                position: 1 + randomBelow(length),
                value: 1 + randomBelow(alphabet.size - 1),
              }),
            )
          }
        >
          {alphabet.isBinary ? 'Flip a random bit' : 'Change a random symbol'}
        </button>
        <button type="button" onClick={() => choose(alphabet.zero(length))}>
          Clear
        </button>
      </div>
      {encoding.error && <Failure error={encoding.error} retry={chooseCodeword} />}
    </div>
  );
}
