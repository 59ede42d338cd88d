import { Ctx, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { VERSION } from '../../catalog/version.js';
import { MAX_LENGTH } from '../../engine/limits.js';
import { FAMILIES } from '../../families/index.js';
import type { Context } from '../context.js';
import { Priced } from '../limits/price.js';

@ObjectType({ description: "This server's limits. A request past one fails with LIMIT_EXCEEDED." })
class Limits {
  @Field(() => Int, { description: 'The greatest n that can be registered.' })
  maxLength!: number;

  @Field(() => Int, {
    description:
      'No code with more than 2 to this power of cosets is analysed. Any code can be registered, and searched.',
  })
  maxRedundancy!: number;

  @Field(() => Int, { description: 'The greatest value of `first`.' })
  maxPageSize!: number;

  @Field(() => Int, {
    description: 'The most words in one `decode`, and messages in one `encode`.',
  })
  maxWordsPerDecode!: number;

  @Field(() => Int, { description: 'The most coset and leader rows that are stored for one code.' })
  maxStoredRows!: number;

  @Field(() => Int, {
    description: 'The most words in a test set, and binomials in a Gröbner basis.',
  })
  maxSetSize!: number;

  @Field(() => Int, {
    description: 'The greatest cost of a query: about the values that it could return.',
  })
  maxQueryCost!: number;
}

@ObjectType({ description: 'A construction that `RegisterCodeInput.family` accepts.' })
class Family {
  @Field(() => String, { description: 'The name that begins its expression.' })
  name!: string;

  @Field(() => String, { description: 'Its expression, with parameters as letters.' })
  signature!: string;

  @Field(() => String, { description: 'What it builds.' })
  description!: string;

  @Field(() => String, { description: 'An expression to try.' })
  example!: string;
}

@Resolver()
export class ServiceResolver {
  @Query(() => String, { description: 'The release of Matphi that this server runs.' })
  version(): string {
    return VERSION;
  }

  @Query(() => Limits, { description: 'The limits in force.' })
  limits(@Ctx() { services, settings }: Context): Limits {
    return { ...settings, ...services.compute.settings, maxLength: MAX_LENGTH };
  }

  @Priced({ items: FAMILIES.length })
  @Query(() => [Family], { description: 'The named constructions of codes.' })
  families(): readonly Family[] {
    return FAMILIES;
  }

  @Query(() => Boolean, {
    description:
      'Whether this client may change the catalog and start costly work: it sent a valid token, or none is needed.',
  })
  canWrite(@Ctx() { isTrusted }: Context): boolean {
    return isTrusted;
  }
}
