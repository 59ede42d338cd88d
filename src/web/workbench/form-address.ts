import { useEffect, useState } from 'react';
import { useSearchParams } from 'react-router';
import { useSettled } from '../forms/use-settled.js';
import { EMPTY_FORM, type SourceForm } from './source-form.js';

/** Proxies refuse a much longer address. The link of the code's own pages is more compact. */
const MAX_ADDRESS_LENGTH = 6000;

/** The name of each parameter is that of its field, but for this one. */
const TEXT_PARAMETER = 'code';

/** How each field is read from the address. The server checks the values of its enums. */
const READERS: Record<
  Exclude<keyof SourceForm, 'content' | 'base64'>,
  (text: string) => unknown
> = {
  fileName: String,
  variable: String,
  lines: String,
  columns: String,
  layout: String,
  parityPart: (text) => text === 'true',
  elements: String,
  role: String,
  format: String,
  transpose: (text) => text === 'true',
  fieldSize: Number,
  fieldPolynomial: String,
  positions: String,
  ordering: String,
};

const FIELDS = Object.keys(READERS) as (keyof typeof READERS)[];

function formIn(address: URLSearchParams): SourceForm {
  const given = FIELDS.filter((name) => address.has(name));
  return {
    ...EMPTY_FORM,
    ...Object.fromEntries(given.map((name) => [name, READERS[name](address.get(name)!)])),
    content: address.get(TEXT_PARAMETER) ?? '',
  };
}

/** Empty for a form that an address cannot hold. */
function addressOf(form: SourceForm): string {
  const changed = FIELDS.filter((name) => (form[name] ?? EMPTY_FORM[name]) !== EMPTY_FORM[name]);
  const address = new URLSearchParams([
    [TEXT_PARAMETER, form.content],
    ...changed.map((name) => [name, String(form[name])]),
  ]).toString();
  return form.content !== '' && address.length <= MAX_ADDRESS_LENGTH ? address : '';
}

/** The form, which starts from the address and is written back to it at each pause in typing. */
export function useSourceForm(): [SourceForm, (change: Partial<SourceForm>) => void] {
  const [address, setAddress] = useSearchParams();
  const [form, setForm] = useState(() => formIn(address));
  const wanted = addressOf(useSettled(form));
  // The table below the form keeps its page in the address too, until the code changes.
  const isBehind = wanted !== addressOf(formIn(address));
  useEffect(() => {
    if (isBehind) setAddress(wanted, { replace: true });
  }, [isBehind, wanted, setAddress]);
  return [form, (change) => setForm((old) => ({ ...old, ...change }))];
}
