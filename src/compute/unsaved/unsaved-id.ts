/*
 * The id of an unsaved code is the code itself, so any server can open it and none stores it. It is
 * "~" and a family expression, or else "~~" and the Base64url of a zlib stream, whose checksum keeps a
 * damaged link from opening another code. People keep these links, so their meaning must not change.
 * The stream holds a line with the ordering and any chosen message positions, and then either "F" and
 * an expression, or "H" or "G" with q and n and a line for each row.
 */
import { isDeepStrictEqual } from 'node:util';
import { deflateSync, inflateSync } from 'node:zlib';
import { badInput, figure, limitExceeded } from '../../engine/errors.js';
import { LinearCode } from '../../engine/linear-code.js';
import type { Ordering } from '../../engine/ordering.js';
import { readFamily } from '../../families/index.js';

/** With the rest of an address, this fits the 8 KiB that proxies usually allow. */
export const MAX_UNSAVED_ID_LENGTH = 6000;

const MAX_TEXT_BYTES = 2 ** 20;

/** An expression that needs no escaping in a path. */
const PLAIN_EXPRESSION = /^[a-z][\w(),=-]*$/i;

const TEXT = /^(\w+) ([\d,]*)\n(?:F (.+)|([GH]) (\d{1,3}) (\d{1,4})((?:\n.*)*))$/;

interface NamedCode {
  readonly code: LinearCode;
  readonly expression?: string;
}

export function isUnsavedId(text: unknown): text is `~${string}` {
  return typeof text === 'string' && text.startsWith('~');
}

/** Null if the code is too large for an id. */
export function unsavedIdOf({ code, expression }: NamedCode): string | null {
  const { ordering, chosenPositions, fieldSize, length } = code.definition;
  const isPlain = ordering === 'DEGREVLEX' && !chosenPositions;
  const bodies = expression
    ? [`F ${expression}`]
    : [
        [`H ${fieldSize} ${length}`, ...code.parityCheckMatrix].join('\n'),
        [`G ${fieldSize} ${length}`, ...code.generatorMatrix].join('\n'),
      ];
  const ids = bodies
    .map((body) => `${ordering} ${chosenPositions?.join() ?? ''}\n${body}`)
    .filter((text) => text.length <= MAX_TEXT_BYTES)
    .map((text) => `~~${deflateSync(text).toString('base64url')}`)
    .sort((left, right) => left.length - right.length);
  if (isPlain && PLAIN_EXPRESSION.test(expression ?? '')) ids.unshift(`~${expression}`);
  // One matrix gives the other back only if that was derived from it.
  const isFaithful = (id: string): boolean =>
    id.length <= MAX_UNSAVED_ID_LENGTH &&
    isDeepStrictEqual(readUnsavedId(id).code.definition, code.definition);
  return ids.find(isFaithful) ?? null;
}

export function readUnsavedId(id: string): NamedCode {
  if (id.length > MAX_UNSAVED_ID_LENGTH) {
    throw limitExceeded(
      `The id has ${figure(id.length)} characters; the limit is ${figure(MAX_UNSAVED_ID_LENGTH)}.`,
    );
  }
  if (!id.startsWith('~~')) return readFamily(id.slice(1));
  const [, ordering, positions, family, role, q, n, rows] = TEXT.exec(inflated(id)) ?? [];
  if (!ordering) throw badInput('The id of the unsaved code is damaged, or has been cut short.');
  const named: NamedCode = family
    ? readFamily(family, ordering as Ordering)
    : {
        code: LinearCode.fromMatrix(
          { rows: rows.split('\n').slice(1), fieldSize: +q, columnCount: +n },
          role === 'G' ? 'GENERATOR' : 'PARITY_CHECK',
          ordering as Ordering,
        ),
      };
  if (!positions) return named;
  return { ...named, code: named.code.withMessagePositions(positions.split(',').map(Number)) };
}

/** Empty if the stream is not whole. */
function inflated(id: string): string {
  try {
    const stream = Buffer.from(id.slice(2), 'base64url');
    return inflateSync(stream, { maxOutputLength: MAX_TEXT_BYTES }).toString();
  } catch {
    return '';
  }
}
