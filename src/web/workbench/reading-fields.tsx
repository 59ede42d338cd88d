import type { ReactNode } from 'react';
import { FORMAT_NAMES, ROLE_NAMES } from '../client/names.js';
import { Segments, Select, TextField } from '../forms/fields.js';
import type { ElementNotation, MatrixLayout } from '../generated/operations.js';
import { yesOrNo } from '../ui/address.js';
import { CONTROLS } from './page-words.js';
import { problemsOf, type SourceForm } from './source-form.js';

const ROLES = { '': 'Detect', ...ROLE_NAMES };
const FORMATS = { '': 'Detect', ...FORMAT_NAMES };
const TRANSPOSITIONS = { '': 'As the format says', no: 'No', yes: 'Yes' };

const LAYOUTS: Record<MatrixLayout, string> = {
  ENTRIES: 'The entries',
  COLUMN_NUMBERS: 'A number for each column',
  POSITION_LISTS: 'Positions of the ones, from 1',
  INDEX_LISTS: 'Positions of the ones, from 0',
  PACKED_ROWS: 'Rows packed into bytes',
};

const ELEMENTS: Record<ElementNotation | '', string> = {
  '': 'As it says, or numbers',
  NUMBERS: 'Numbers',
  POWERS: 'Powers: e is α^e',
};

const PARTS = { whole: 'The whole matrix', parity: 'Only A of [A | I], or P of [I | P]' };

interface Props {
  readonly form: SourceForm;
  readonly onChange: (change: Partial<SourceForm>) => void;
}

/** Which matrix of a source to read, what it is, and what its numbers stand for. */
export function ReadingFields({ form, onChange }: Props): ReactNode {
  const problems = problemsOf(form);
  const text = (option: 'variable' | 'lines' | 'columns', placeholder?: string): ReactNode => (
    <TextField
      label={CONTROLS[option]}
      className="code"
      placeholder={placeholder}
      error={problems[option]}
      value={form[option]}
      onChange={(value) => onChange({ [option]: value })}
    />
  );
  return (
    <>
      <div className="controls">
        <Segments
          label={CONTROLS.role}
          choices={ROLES}
          value={form.role ?? ''}
          onChange={(role) => onChange({ role: role || undefined })}
        />
      </div>
      <div className="controls">
        <Select
          label={CONTROLS.format}
          choices={FORMATS}
          value={form.format ?? ''}
          onChange={(format) => onChange({ format: format || undefined })}
        />
        <Select
          label={CONTROLS.transpose}
          choices={TRANSPOSITIONS}
          value={form.transpose == null ? '' : form.transpose ? 'yes' : 'no'}
          onChange={(choice) => onChange({ transpose: yesOrNo(choice) })}
        />
      </div>
      <div className="controls picks">
        {text('variable')}
        {text('lines', 'All')}
        {text('columns', 'As written')}
      </div>
      <div className="controls">
        <Select
          label={CONTROLS.layout}
          choices={LAYOUTS}
          value={form.layout}
          onChange={(layout) => onChange({ layout })}
        />
        <Select
          label={CONTROLS.parityPart}
          choices={PARTS}
          value={form.parityPart ? 'parity' : 'whole'}
          onChange={(part) => onChange({ parityPart: part === 'parity' })}
        />
        <Select
          label={CONTROLS.elements}
          choices={ELEMENTS}
          value={form.elements ?? ''}
          onChange={(elements) => onChange({ elements: elements || undefined })}
        />
      </div>
    </>
  );
}
