import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { PROPERTY_NAMES } from '../../wording/properties.js';
import { choiceIn, useAddress, wholeNumber } from '../ui/address.js';
import { FieldChoice } from '../forms/field-choice.js';
import { Select, TextField } from '../forms/fields.js';
import { BOUNDS, isBadBound, propertiesIn, RANGES } from './catalog-filter.js';

const PERFECTION = { '': 'Either', yes: 'Perfect', no: 'Not perfect' };
const BOUND_NAMES = { min: 'from', max: 'to' };

interface Props {
  /** What choosing no field means. */
  readonly anyField: string;
  /** The view's own controls. */
  readonly children: ReactNode;
}

function PropertyChoice(): ReactNode {
  const [address, setParameter] = useAddress();
  const chosen = propertiesIn(address);
  const toggled = (name: string): string[] =>
    chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name];
  return (
    <fieldset className="field properties">
      <legend>Properties</legend>
      {Object.entries(PROPERTY_NAMES).map(([name, words]) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={chosen.includes(name)}
            onChange={() => setParameter('properties', toggled(name).join())}
          />
          {words}
        </label>
      ))}
    </fieldset>
  );
}

export function FilterForm({ anyField, children }: Props): ReactNode {
  const { pathname } = useLocation();
  const [address, setParameter] = useAddress();
  const used = [...address.keys()].filter(
    (name) => !['after', 'sort', 'descending', 'by'].includes(name),
  );
  const hiddenCount = used.filter((name) => name !== 'search').length;
  const [isOpen, setOpen] = useState<boolean>();
  const showsAll = isOpen ?? hiddenCount > 0;
  const textOf = (name: string): { value: string; onChange(text: string): void } => ({
    value: address.get(name) ?? '',
    onChange: (text) => setParameter(name, text),
  });

  return (
    <form role="search" onSubmit={(event) => event.preventDefault()}>
      <div className="controls">
        <div className="field-with-button search">
          <TextField
            label="Search"
            type="search"
            placeholder="Words, self-dual, [7,4,3] or RM(1,4)"
            {...textOf('search')}
          />
          <button type="button" aria-expanded={showsAll} onClick={() => setOpen(!showsAll)}>
            Filters{hiddenCount > 0 && ` (${hiddenCount})`}
          </button>
        </div>
        {children}
      </div>
      <div className="filters" hidden={!showsAll} onFocus={() => setOpen(true)}>
        {RANGES.map(({ field, name, symbol }) => (
          <fieldset key={field} className="field">
            <legend>
              {name} <var>{symbol}</var>
            </legend>
            <div className="range">
              {BOUNDS.map((bound) => (
                <input
                  key={bound}
                  inputMode="numeric"
                  placeholder={BOUND_NAMES[bound]}
                  aria-label={`${name} ${BOUND_NAMES[bound]}`}
                  aria-invalid={isBadBound(address.get(`${field}.${bound}`))}
                  value={address.get(`${field}.${bound}`) ?? ''}
                  onChange={({ target }) => setParameter(`${field}.${bound}`, target.value)}
                />
              ))}
            </div>
          </fieldset>
        ))}
        <Select
          label="Perfect"
          choices={PERFECTION}
          value={choiceIn(PERFECTION, address.get('perfect')) ?? ''}
          onChange={(choice) => setParameter('perfect', choice)}
        />
        <FieldChoice
          absent={anyField}
          value={wholeNumber(address.get('field'))}
          onChange={(size) => setParameter('field', String(size ?? ''))}
        />
        <TextField label="Tag" {...textOf('tag')} />
        <PropertyChoice />
        <p className="hint">
          Filters on distance, radii and properties match only codes for which they are known.{' '}
          {used.length > 0 && <Link to={pathname}>Clear all</Link>}
        </p>
      </div>
    </form>
  );
}
