import { findCode } from '../../api/codes/code-by-id.js';
import { codeByLabel } from '../../api/codes/code-by-label.js';
import type { Context } from '../../api/context.js';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { MatphiError } from '../../engine/errors.js';
import { inOrder } from '../../engine/properties/index.js';
import { labelOf, parseLabel } from '../../input/label.js';
import { PROPERTY_NAMES } from '../../wording/properties.js';

/** What a search engine or a link's preview shows of a page. */
export interface Head {
  readonly title: string;
  readonly description: string;
}

const MAX_OWN_CHARACTERS = 300;

/** `name` is an id or a label. Undefined if it names no code. */
export async function codeHead(context: Context, name: string): Promise<Head | undefined> {
  try {
    const code = await (parseLabel(name) ? codeByLabel(context, name) : findCode(context, name));
    return code && { title: `${code.name} · Matphi`, description: describe(code) };
  } catch (error) {
    if (error instanceof MatphiError && error.code === 'BAD_USER_INPUT') return undefined;
    throw error;
  }
}

function describe(code: CodeRecord): string {
  const { fieldSize, coveringRadius, canonicalFingerprint, description } = code;
  const known = [code.length, code.dimension, code.minimumDistance].filter((it) => it !== null);
  const facts = [
    `A linear [${known.join()}] code over GF(${fieldSize})`,
    ...(coveringRadius === null ? [] : [`with covering radius ${coveringRadius}`]),
    ...inOrder(code.properties).map((name) => PROPERTY_NAMES[name]),
  ];
  const label = canonicalFingerprint ? ` Label ${labelOf(code, canonicalFingerprint)}.` : '';
  const own = [...(description ?? '')];
  const start = own.slice(0, MAX_OWN_CHARACTERS).join('');
  return `${start}${own.length > MAX_OWN_CHARACTERS ? '…' : ''} ${facts.join(', ')}.${label}`.trim();
}
