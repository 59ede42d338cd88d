import type { CodeRecord } from '../../catalog/codes/code-store.js';
import type { Context } from '../context.js';
import { codeList } from './code-list.js';

/** The first entry that is known to have a label. */
export async function codeByLabel(
  context: Context,
  label: string,
): Promise<CodeRecord | undefined> {
  return (await codeList(context, { label }, { first: 1 }).nodes()).at(0);
}
