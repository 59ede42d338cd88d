import type { ReactNode } from 'react';
import { useCodeApi } from '../client/queries.js';
import { fileStemOf, useCode } from '../code/code-context.js';
import { SubTabs } from '../code/sub-tabs.js';
import { MaxErrorsChoice, useMaxErrors } from '../decoder/max-errors.js';
import { CorrectsField, useCorrects } from '../errors/classes.js';
import { DecoderSourceDocument, type DecoderLanguage } from '../generated/operations.js';
import { choiceIn, useAddress } from '../ui/address.js';
import { Segments } from '../forms/fields.js';
import { Loaded } from '../ui/states.js';
import { TextOutput } from '../ui/text-output.js';
import { useTitle } from '../ui/use-title.js';

const LANGUAGES: Readonly<Record<DecoderLanguage, string>> = {
  C: 'C99',
  PYTHON: 'Python',
  VERILOG: 'Verilog',
};
const EXTENSIONS: Readonly<Record<DecoderLanguage, string>> = {
  C: 'c',
  PYTHON: 'py',
  VERILOG: 'v',
};

export function DecoderSourcePage(): ReactNode {
  const code = useCode();
  const { id, name } = code;
  useTitle('Decoder source', name);
  const [address, setParameter] = useAddress();
  const language = choiceIn(LANGUAGES, address.get('language')) ?? 'C';
  const corrects = useCorrects();
  const query = useCodeApi(DecoderSourceDocument, {
    id,
    language,
    maxErrors: useMaxErrors(),
    corrects,
  });
  return (
    <section>
      <SubTabs of="Export" />
      <h2>Decoder source</h2>
      <p className="intro">
        An encoder and a syndrome look-up decoder that need nothing else. The bit order is stated at
        the top.
      </p>
      <div className="controls">
        <Segments
          label="Language"
          choices={LANGUAGES}
          value={language}
          onChange={(choice) => setParameter('language', choice)}
        />
        <MaxErrorsChoice absent={corrects ? 'any number' : 't errors'} />
        <CorrectsField />
      </div>
      <Loaded query={query}>
        {({ decoderSource }) => (
          <TextOutput
            label="Source"
            text={decoderSource ?? ''}
            fileName={`decoder_${fileStemOf(code)}.${EXTENSIONS[language]}`}
          />
        )}
      </Loaded>
    </section>
  );
}
