import type { IdentifiedCode } from '../../catalog/codes/code-identity.js';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { noSuchCode } from '../../catalog/codes/missing-code.js';
import { unsavedCode, type UnsavedCode } from '../../compute/unsaved/unsaved-code.js';
import { isUnsavedId } from '../../compute/unsaved/unsaved-id.js';
import type { Context } from '../context.js';
import { parseId } from '../ids.js';

/** The entry with this number. */
export async function codeById({ loaders }: Context, id: number): Promise<CodeRecord> {
  const code = await loaders.code.load(id);
  if (!code) throw noSuchCode(id);
  return code;
}

/** The entry or the unsaved code that a client's id names. `place` is the argument's name. */
export function namedCode(context: Context, id: string, place: string): Promise<CodeRecord> {
  return isUnsavedId(id) ? openUnsaved(context, id) : codeById(context, parseId(id, place));
}

/** The same, but undefined if the catalog has no such entry. */
export function findCode(context: Context, id: string): Promise<CodeRecord | undefined> {
  return isUnsavedId(id) ? openUnsaved(context, id) : context.loaders.code.load(parseId(id, 'id'));
}

export async function openUnsaved(context: Context, id: string): Promise<UnsavedCode> {
  const known = context.services.compute.unsaved.codes.get(id);
  if (known) return known;
  const { code, expression } = await context.inThread('readUnsaved', id);
  return keepUnsaved(context, id, code, expression);
}

/** A page's queries come together, and must share one code to share its results. */
export function keepUnsaved(
  { services }: Context,
  id: string,
  code: IdentifiedCode,
  expression: string | undefined,
): UnsavedCode {
  const { codes } = services.compute.unsaved;
  const kept = codes.get(id) ?? unsavedCode(id, code, expression);
  codes.set(id, kept);
  return kept;
}
