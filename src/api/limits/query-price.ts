import { GraphQLError, type DocumentNode, type FieldNode, type GraphQLSchema } from 'graphql';
import { getComplexity, type ComplexityEstimatorArgs } from 'graphql-query-complexity';
import { MAX_UNSAVED_ID_LENGTH } from '../../compute/unsaved/unsaved-id.js';
import { badInput, figure, limitExceeded, MatphiError } from '../../engine/errors.js';
import { MAX_LENGTH, MAX_ROWS } from '../../engine/limits.js';
import type { Context } from '../context.js';
import type { CodeSize, Lead, Subject } from './price.js';
import { declaredPrice, priceField } from './field-price.js';
import { Pacer, TRIFLING_QUERY_PRICE, ROUND_PRICE, type FieldQuote } from './pacer.js';
import { NAMED_CODE } from './subjects.js';

export interface Operation {
  readonly schema: GraphQLSchema;
  readonly document: DocumentNode;
  readonly operationName?: string | null;
  readonly variables?: Record<string, unknown> | null;
}

interface Quote {
  readonly price: number;
  readonly prices: ReadonlyMap<FieldNode, FieldQuote>;
  readonly rootFields: readonly ComplexityEstimatorArgs[];
  readonly leads: ReadonlySet<Lead>;
}

const SMALLEST: CodeSize = {
  fieldSize: 2,
  length: 1,
  dimension: 0,
  redundancy: 0,
  syndromeLength: 0,
  idLength: 0,
  codeCount: 0,
};

const LARGEST: CodeSize = {
  fieldSize: 256,
  length: MAX_LENGTH,
  dimension: MAX_LENGTH,
  redundancy: MAX_LENGTH,
  syndromeLength: MAX_ROWS,
  idLength: MAX_UNSAVED_ID_LENGTH,
  codeCount: Infinity,
};

const ROOT_TYPES = ['Query', 'Mutation', 'Subscription'];

/**
 * The price of a valid operation, before any of it runs. One that could return too much is refused,
 * and one that could hold up others is set to run in turns.
 */
export async function checkPrice(operation: Operation, context: Context): Promise<number> {
  const { maxQueryCost } = context.settings;
  const { price, prices } = await closestQuote(operation, context);
  if (price > maxQueryCost) {
    throw limitExceeded(
      `The query has a cost of at least ${figure(Math.ceil(price))} values; the limit is ${figure(maxQueryCost)}. Use smaller pages, fewer words, or "positions" on neighbours.`,
    );
  }
  if (price > TRIFLING_QUERY_PRICE)
    context.pacer = new Pacer(prices, context.client.key, context.signal);
  return price;
}

/** Most queries are cheap, and some are too dear, whatever their codes: those need no look-up. */
async function closestQuote(operation: Operation, context: Context): Promise<Quote> {
  const { maxQueryCost, maxPageSize } = context.settings;
  const most = quote(operation, LARGEST, maxPageSize);
  const isSlowToSize = most.rootFields.some((field) => subjectOf(field).isSlow);
  if (most.price <= (isSlowToSize ? maxQueryCost : Math.min(ROUND_PRICE, maxQueryCost)))
    return most;
  const least = quote(operation, SMALLEST, maxPageSize);
  if (least.price > maxQueryCost || least.price === most.price) return least;
  const sizes = await Promise.all(most.rootFields.map((field) => sizeOfSubject(field, context)));
  const named = sizes.reduce(largerOf, SMALLEST);
  const reached = [...most.leads].map((leadsTo) => leadsTo(named));
  return quote(operation, reached.reduce(largerOf, named), maxPageSize);
}

function quote(operation: Operation, size: CodeSize, maxPageSize: number): Quote {
  const prices = new Map<FieldNode, FieldQuote>();
  const rootFields: ComplexityEstimatorArgs[] = [];
  const leads = new Set<Lead>();
  const estimator = (field: ComplexityEstimatorArgs): number => {
    if (ROOT_TYPES.includes(field.type.name) && !prices.has(field.node)) rootFields.push(field);
    const { leadsTo } = declaredPrice(field);
    if (leadsTo) leads.add(leadsTo);
    const price = priceField(field, size, maxPageSize);
    prices.set(field.node, price);
    return price.total;
  };
  try {
    const price = getComplexity({
      schema: operation.schema,
      query: operation.document,
      variables: operation.variables ?? undefined,
      operationName: operation.operationName ?? undefined,
      estimators: [estimator],
      maxQueryNodes: Infinity,
    });
    return { price, prices, rootFields, leads };
  } catch (error) {
    // A null in a variable that an argument needs.
    throw error instanceof GraphQLError ? badInput(error.message) : error;
  }
}

function largerOf(left: CodeSize, right: CodeSize): CodeSize {
  return {
    fieldSize: Math.max(left.fieldSize, right.fieldSize),
    length: Math.max(left.length, right.length),
    dimension: Math.max(left.dimension, right.dimension),
    redundancy: Math.max(left.redundancy, right.redundancy),
    syndromeLength: Math.max(left.syndromeLength, right.syndromeLength),
    idLength: Math.max(left.idLength, right.idLength),
    codeCount: Math.max(left.codeCount, right.codeCount),
  };
}

function subjectOf(field: ComplexityEstimatorArgs): Subject {
  return declaredPrice(field).subject ?? NAMED_CODE;
}

/** Where a root field names no code, it will fail by itself. */
async function sizeOfSubject(field: ComplexityEstimatorArgs, context: Context): Promise<CodeSize> {
  try {
    const code = await subjectOf(field).find(field.args, context);
    if (!code) return SMALLEST;
    return largerOf(SMALLEST, { ...SMALLEST, redundancy: code.length - code.dimension, ...code });
  } catch (error) {
    // A reading that ran out of time might succeed when it is tried again.
    if (error instanceof MatphiError && !('maxSeconds' in error.details)) return SMALLEST;
    throw error;
  }
}
