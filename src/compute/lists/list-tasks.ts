import { LinearCode, type CodeDefinition } from '../../engine/linear-code.js';
import { listPiecesInParallel } from '../../threads/parallel.js';
import type * as lists from '../../engine/lists/index.js';
import { findList } from '../../library/lists/find-list.js';
import { listFile, type FileFormat } from '../../rows/list-file.js';

/** A list that is made from the code itself, and not read from stored rows. */
export interface ListRequest extends lists.ListFilter {
  readonly code: CodeDefinition;
  readonly name: lists.ListName;
  readonly bySyndrome?: lists.SyndromeOrder;
  /** For codewords of one weight, how many there are. */
  readonly countOfWeight?: bigint;
  readonly format: FileFormat;
}

let pieces: AsyncGenerator<Uint8Array, void, undefined>;

/** A thread writes one list at a time. */
export const LIST_TASKS = {
  async open({ code, name, format, ...options }: ListRequest & { threads: number }): Promise<void> {
    pieces = listFile(await findList(new LinearCode(code), name, options), format, (list, output) =>
      listPiecesInParallel(list, output, options),
    );
  },

  /** Rows lie in shared memory, so they cross to the caller with no copy. Undefined at the end. */
  async next(): Promise<Uint8Array | void> {
    return (await pieces.next()).value;
  },
};
