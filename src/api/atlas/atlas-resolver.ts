import { Args, ArgsType, Authorized, Ctx, Field, Int } from 'type-graphql';
import { Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { Context } from '../context.js';

@ArgsType()
@ObjectType({
  description:
    'What the atlas is complete for: it has one analysed code of each class, with the tag `atlas`.',
})
class AtlasCoverage {
  @Field(() => Int, {
    description: 'The cyclic and the named codes are there up to 2 to this power of cosets.',
  })
  maxRedundancy!: number;

  @Field(() => Int, {
    description: 'The binary cyclic codes are there for each odd length up to this.',
  })
  maxCyclicLength!: number;

  @Field(() => Int, {
    description: 'Every binary code is there up to this length, which may be 0.',
  })
  allCodes!: number;
}

@Resolver()
export class AtlasResolver {
  @Query(() => AtlasCoverage, {
    nullable: true,
    description:
      'Null until `matphi atlas` has run to its end, and again once one of its codes is deleted or loses the tag.',
  })
  atlas(@Ctx() { catalog }: Context): Promise<AtlasCoverage | undefined> {
    return catalog.atlas.coverage();
  }

  @Authorized()
  @Mutation(() => AtlasCoverage, {
    description: 'Records on trust what a finished run of `matphi atlas` covered. Returns `atlas`.',
  })
  async recordAtlas(
    @Args(() => AtlasCoverage) run: AtlasCoverage,
    @Ctx() { catalog }: Context,
  ): Promise<AtlasCoverage> {
    await catalog.atlas.record(run);
    return (await catalog.atlas.coverage()) ?? run;
  }
}
