import type {
  ElementNotation,
  MatrixFormat,
  MatrixLayout,
  MatrixRole,
  Ordering,
  RegisterCodeInput,
} from '../generated/operations.js';

/** What the reader has entered of a code, as it is typed. */
export interface SourceForm {
  /** A matrix in any text format, or a family. */
  readonly content: string;
  /** A binary file, which stands in for `content`. */
  readonly base64?: string;
  readonly fileName?: string;
  readonly variable: string;
  readonly lines: string;
  readonly columns: string;
  readonly layout: MatrixLayout;
  readonly parityPart: boolean;
  readonly elements?: ElementNotation;
  readonly role?: MatrixRole;
  readonly format?: MatrixFormat;
  readonly transpose?: boolean;
  readonly fieldSize?: number;
  readonly fieldPolynomial: string;
  /** The message positions, once the reader has typed any. */
  readonly positions?: string;
  readonly ordering: Ordering;
}

export const EMPTY_FORM: SourceForm = {
  content: '',
  variable: '',
  lines: '',
  columns: '',
  layout: 'ENTRIES',
  parityPart: false,
  fieldPolynomial: '',
  ordering: 'DEGREVLEX',
};

const LINES = /^\s*(?:(\d{1,9})(?:\s*(?:\.\.|[-–:])\s*(\d{1,9}))?)?\s*$/;

/** What is wrong with the fields that are typed. */
export function problemsOf({
  lines,
  columns,
}: SourceForm): Partial<Record<keyof SourceForm, string>> {
  return {
    ...(!LINES.test(lines) && { lines: 'Expected lines such as 3..7.' }),
    ...(!/^\s*\d{0,9}\s*$/.test(columns) && { columns: 'Expected a whole number.' }),
  };
}

/** Undefined while there is nothing to read. */
export function sourceOf(form: SourceForm): RegisterCodeInput | undefined {
  const { content, base64, fileName: name, role, format, transpose, fieldSize } = form;
  const field = {
    fieldSize,
    fieldPolynomial: form.fieldPolynomial.trim() || undefined,
    ordering: form.ordering,
  };
  if (Object.keys(problemsOf(form)).length > 0) return undefined;
  const { layout, parityPart, elements } = form;
  const [, first, last = first] = LINES.exec(form.lines) ?? [];
  const options = {
    ...{ name, role, format, transpose, layout, parityPart, elements },
    variable: form.variable.trim() || undefined,
    lines: first ? { min: Number(first), max: Number(last) } : undefined,
    columns: form.columns.trim() ? Number(form.columns) : undefined,
  };
  if (base64) return { ...field, file: { ...options, base64 } };
  return content.trim() ? { ...field, text: { ...options, content } } : undefined;
}

/** Reads positions and ranges such as 1..4, 7. Undefined if they are not all that. */
export function positionsIn(text: string): number[] | undefined {
  const items = text
    .trim()
    .replace(/\s*\.\.\s*/g, '..')
    .split(/[\s,]+/);
  const ranges = items.map((item) => /^(\d{1,4})(?:(?:\.\.|[-–:])(\d{1,4}))?$/.exec(item));
  if (ranges.includes(null)) return undefined;
  return ranges.flatMap((range) => {
    const [first, last] = [Number(range![1]), Number(range![2] ?? range![1])];
    return Array.from(
      { length: Math.abs(last - first) + 1 },
      (_, step) => first + step * Math.sign(last - first),
    );
  });
}
