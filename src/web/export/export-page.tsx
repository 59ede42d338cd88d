import type { ReactNode } from 'react';
import { ROLE_NAMES, WRITTEN_FORMAT_NAMES, type WrittenFormat } from '../client/names.js';
import { useCodeApi } from '../client/queries.js';
import { ExportDocument } from '../generated/operations.js';
import { choiceIn, useAddress } from '../ui/address.js';
import { Segments, Select } from '../forms/fields.js';
import { Loaded } from '../ui/states.js';
import { SubTabs } from '../code/sub-tabs.js';
import { TextOutput } from '../ui/text-output.js';
import { useTitle } from '../ui/use-title.js';
import { fileStemOf, useCode } from '../code/code-context.js';

const EXTENSIONS: Readonly<Record<WrittenFormat, string>> = {
  PLAIN: 'txt',
  CSV: 'csv',
  JSON: 'json',
  ALIST: 'alist',
  MATRIX_MARKET: 'mtx',
  QC: 'qc',
  GAP: 'g',
  SAGE: 'sage',
  MAGMA: 'magma',
  MATLAB: 'm',
  NUMPY: 'py',
  LATEX: 'tex',
  C: 'h',
  MATHEMATICA: 'wl',
  MAPLE: 'mpl',
  R: 'R',
  JULIA: 'jl',
  VERILOG: 'sv',
};

export function ExportPage(): ReactNode {
  const code = useCode();
  const { id, name } = code;
  useTitle('Export', name);
  const [address, setParameter] = useAddress();
  const role = choiceIn(ROLE_NAMES, address.get('role')) ?? 'PARITY_CHECK';
  const format = choiceIn(WRITTEN_FORMAT_NAMES, address.get('format')) ?? 'PLAIN';
  const query = useCodeApi(ExportDocument, { id, role, format }, { staleTime: Infinity });
  // MATLAB and Python can load a file only if its name is an identifier.
  const fileName = `code_${fileStemOf(code)}_${role === 'GENERATOR' ? 'G' : 'H'}.${EXTENSIONS[format]}`;
  return (
    <section>
      <SubTabs of="Export" />
      <h2>Export</h2>
      <p className="intro">A matrix of the code, ready to paste into another tool.</p>
      <div className="controls">
        <Segments
          label="Matrix"
          choices={ROLE_NAMES}
          value={role}
          onChange={(choice) => setParameter('role', choice)}
        />
        <Select
          label="Format"
          choices={WRITTEN_FORMAT_NAMES}
          value={format}
          onChange={(choice) => setParameter('format', choice)}
        />
      </div>
      <Loaded query={query}>
        {(code) => <TextOutput label="Exported matrix" text={code.export} fileName={fileName} />}
      </Loaded>
    </section>
  );
}
