import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync, type AuthChecker, type PubSub } from 'type-graphql';
import { MatphiError } from '../engine/errors.js';
import { AnalysisResolver } from './analysis/analysis-resolver.js';
import { ErrorRateResolver } from './analysis/error-rate-resolver.js';
import { AtlasResolver } from './atlas/atlas-resolver.js';
import { BestCodesResolver } from './atlas/best-codes-resolver.js';
import { CitationResolver } from './citing/citation-resolver.js';
import { CosetClassResolver } from './classes/coset-class-resolver.js';
import { CatalogResolver } from './codes/catalog-resolver.js';
import { CodeResolver } from './codes/code-resolver.js';
import { RegistrationResolver } from './codes/registration-resolver.js';
import { CodewordResolver } from './codewords/codeword-resolver.js';
import { CodeComputationsResolver } from './computations/code-computations-resolver.js';
import { ComputationResolver } from './computations/computation-resolver.js';
import type { Context } from './context.js';
import { CosetResolver } from './cosets/coset-resolver.js';
import { DecoderSourceResolver } from './decoding/decoder-source-resolver.js';
import { DecodingResolver } from './decoding/decoding-resolver.js';
import { DistanceResolver } from './distance/distance-resolver.js';
import { EquivalenceResolver } from './equivalence/equivalence-resolver.js';
import { CrcResolver } from './errors/crc-resolver.js';
import { ErrorProfileResolver } from './errors/error-profile-resolver.js';
import { paceFields } from './limits/pace-fields.js';
import { CssResolver } from './pairs/css-resolver.js';
import { PreviewResolver } from './previews/preview-resolver.js';
import { PropertyResolver } from './properties/property-resolver.js';
import { ServiceResolver } from './service/service-resolver.js';
import { SetResolver } from './sets/set-resolver.js';
import { TransferResolver } from './transfer/transfer-resolver.js';

const requireTrust: AuthChecker<Context> = ({ context, info }) => {
  if (context.isTrusted) return true;
  throw new MatphiError('UNAUTHENTICATED', `"${info.fieldName}" needs a valid bearer token.`);
};

/** Mutations run one after another, and each must see what those before it changed. */
function startMutationsAfresh(schema: GraphQLSchema): void {
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) {
    const { resolve } = field;
    field.resolve = (root, args, context: Context, info): unknown => {
      context.forget();
      return resolve?.(root, args, context, info);
    };
  }
}

export function createSchema(): GraphQLSchema {
  const schema = buildSchemaSync({
    resolvers: [
      CatalogResolver,
      CodeResolver,
      RegistrationResolver,
      PreviewResolver,
      AnalysisResolver,
      ErrorRateResolver,
      DistanceResolver,
      CodewordResolver,
      CosetResolver,
      SetResolver,
      DecodingResolver,
      DecoderSourceResolver,
      ErrorProfileResolver,
      CrcResolver,
      EquivalenceResolver,
      CosetClassResolver,
      CssResolver,
      PropertyResolver,
      CitationResolver,
      BestCodesResolver,
      AtlasResolver,
      ComputationResolver,
      CodeComputationsResolver,
      TransferResolver,
      ServiceResolver,
    ],
    authChecker: requireTrust,
    // TypeGraphQL insists on one, but events come from Postgres and never pass through it.
    pubSub: {} as PubSub,
  });
  startMutationsAfresh(schema);
  paceFields(schema);
  describe(
    schema.getQueryType(),
    'A field that is "computed on demand" starts its computation and waits for it. If the wait runs out, the field is null with a COMPUTATION_PENDING error whose `extensions.computationId` can be polled or subscribed to.',
  );
  describe(
    schema.getMutationType(),
    'Where the server has tokens, all but `decode` and `encode` need one.',
  );
  describe(schema.getSubscriptionType(), 'Served by the graphql-ws protocol, at the same address.');
  return schema;
}

/** TypeGraphQL has no way to describe the root types. */
function describe(type: { description?: string | null } | null | undefined, text: string): void {
  if (type) type.description = text;
}
