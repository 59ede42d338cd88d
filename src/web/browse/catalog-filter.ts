import { PROPERTY_NAMES } from '../../wording/properties.js';
import type {
  CodeFilter,
  CodeOrder,
  CodeOrderField,
  CodeProperty,
} from '../generated/operations.js';
import { choiceIn, wholeNumber, yesOrNo } from '../ui/address.js';

/** The address holds each as two parameters, such as `length.min` and `length.max`. */
export const RANGES = [
  { field: 'length', name: 'Length', symbol: 'n' },
  { field: 'dimension', name: 'Dimension', symbol: 'k' },
  { field: 'minimumDistance', name: 'Distance', symbol: 'd' },
  { field: 'coveringRadius', name: 'Covering radius', symbol: 'ρ' },
  { field: 'newtonRadius', name: 'Newton radius', symbol: 'ν' },
] as const;

export const BOUNDS = ['min', 'max'] as const;

export const ORDERS: Readonly<Record<CodeOrderField, string>> = {
  CREATED_AT: 'Date added',
  NAME: 'Name',
  LENGTH: 'Length',
  DIMENSION: 'Dimension',
  MINIMUM_DISTANCE: 'Distance',
  COVERING_RADIUS: 'Covering radius',
  NEWTON_RADIUS: 'Newton radius',
};

export function orderIn(address: URLSearchParams): CodeOrder {
  const field = choiceIn(ORDERS, address.get('sort')) ?? 'CREATED_AT';
  return { field, descending: address.get('descending') === 'yes' };
}

export function isBadBound(text: string | null): boolean {
  return Boolean(text?.trim()) && wholeNumber(text) === undefined;
}

/** As the address lists them, with commas. One that is unknown is a problem of the filter. */
export function propertiesIn(address: URLSearchParams): string[] {
  return address.get('properties')?.split(',').filter(Boolean) ?? [];
}

/** A bound that cannot be read is a problem, since leaving it out would list codes past it. */
export function filterIn(address: URLSearchParams): { filter: CodeFilter; problem?: string } {
  const filter: CodeFilter = {
    search: address.get('search')?.trim() || undefined,
    tag: address.get('tag') || undefined,
    fieldSize: wholeNumber(address.get('field')),
    isPerfect: yesOrNo(address.get('perfect')),
  };
  const properties = propertiesIn(address);
  const unknown = properties.find((name) => !choiceIn(PROPERTY_NAMES, name));
  if (unknown) return { filter, problem: `No property is named “${unknown}”.` };
  if (properties.length > 0) filter.properties = properties as CodeProperty[];
  for (const { field, name } of RANGES) {
    const texts = BOUNDS.map((bound) => address.get(`${field}.${bound}`));
    const bad = texts.find(isBadBound);
    if (bad) {
      return { filter, problem: `${name}: “${bad}” is not a whole number of up to nine digits.` };
    }
    const [min, max] = texts.map(wholeNumber);
    if (min !== undefined || max !== undefined) filter[field] = { min, max };
  }
  return { filter };
}
