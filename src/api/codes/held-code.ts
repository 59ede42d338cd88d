import type { CodeRecord } from '../../catalog/codes/code-store.js';
import type { CodeAnswers } from '../../compute/readers/answers.js';
import type { Remote } from '../../compute/readers/remote.js';
import type { Context } from '../context.js';

/** The code in a reader thread, for linear algebra that may be too slow for the event loop. */
export async function heldCode(
  { loaders }: Context,
  record: CodeRecord,
): Promise<Remote<CodeAnswers>> {
  return loaders.readers.code(record.id, await loaders.linearCode.load(record));
}
