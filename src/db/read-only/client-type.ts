import type { DynamicClientExtensionThis, Types } from '@prisma/client/runtime/client'
import type { Prisma } from '../../generated/prisma/client.js'
import type { WRITABLE } from './rungs-policy.js'

type Writable = typeof WRITABLE
type OneOrMany<Item> = Item | Item[]

/** The other fields are `never`, not left out, so that data held in a variable is refused too. */
type Only<Input, Allowed> = { [Field in keyof Input]: Field extends Allowed ? Input[Field] : never }

interface ToOne<Where, Data> {
  update?: (Data & { data?: never }) | { where?: Where; data: Data }
}

interface ToMany<Unique, Where, Data, Fields> {
  update?: OneOrMany<{ where: Unique; data: Data }>
  updateMany?: OneOrMany<{ where: Where; data: Fields }>
}

type Linking = 'create' | 'createMany' | 'connect' | 'connectOrCreate' | 'upsert'
type Unlinking = 'set' | 'disconnect' | 'delete' | 'deleteMany'
type UpdatesOnly<Nested> = Nested & Partial<Record<Linking | Unlinking, never>>

type NewUser = Only<
  Prisma.UserUncheckedCreateInput & Prisma.UserCreateInput,
  Writable['User']['create'][number]
>
type UserFields = Only<
  Prisma.UserUncheckedUpdateInput & Prisma.UserUpdateInput,
  Writable['User']['update'][number]
>
type VariantFields = Only<
  Prisma.VariantUncheckedUpdateInput & Prisma.VariantUpdateInput,
  Writable['Variant']['update'][number]
>

interface UserUpdate extends Omit<UserFields, 'mergedInto' | 'aliases'> {
  mergedInto?: UpdatesOnly<ToOne<Prisma.UserWhereInput, UserUpdate>>
  aliases?: UpdatesOnly<
    ToMany<Prisma.UserWhereUniqueInput, Prisma.UserScalarWhereInput, UserUpdate, UserFields>
  >
}

interface VariantUpdate extends Omit<VariantFields, 'parent' | 'children'> {
  parent?: UpdatesOnly<ToOne<Prisma.VariantWhereInput, VariantUpdate>>
  children?: UpdatesOnly<
    ToMany<Prisma.VariantWhereUniqueInput, Prisma.VariantScalarWhereInput, VariantUpdate, VariantFields>
  >
}

/** The write operations that remain, each with the arguments that replace Prisma's. */
interface Writes {
  User: {
    create: { data: NewUser }
    createMany: { data: OneOrMany<NewUser> }
    createManyAndReturn: { data: OneOrMany<NewUser> }
    update: { data: UserUpdate }
    updateMany: { data: UserFields }
    updateManyAndReturn: { data: UserFields }
    upsert: { create: NewUser; update: UserUpdate }
  }
  Variant: {
    update: { data: VariantUpdate }
    updateMany: { data: VariantFields }
    updateManyAndReturn: { data: VariantFields }
  }
}

type Read = `find${string}` | 'count' | 'aggregate' | 'groupBy'
type Replace<Type, Parts> = Omit<Type, keyof Parts> & Parts

type Operations<All, Allowed> = {
  [Name in keyof All as Name extends Read | keyof Allowed ? Name : never]: Name extends keyof Allowed
    ? {
        [Part in keyof All[Name]]: Part extends 'args'
          ? Replace<All[Name][Part], Allowed[Name]>
          : All[Name][Part]
      }
    : All[Name]
}

type Models<All> = {
  [Name in keyof All]: {
    [Part in keyof All[Name]]: Part extends 'operations'
      ? Operations<All[Name][Part], Name extends keyof Writes ? Writes[Name] : unknown>
      : All[Name][Part]
  }
}

/** Prisma derives an extended client's methods from a map like this one, in transactions too. */
type TypeMap<Extensions extends Types.Extensions.InternalArgs> = Replace<
  Prisma.TypeMap<Extensions>,
  { model: Models<Prisma.TypeMap<Extensions>['model']> }
>

/** Gives the map to a further `$extends`. */
interface TypeMapCallback extends Types.Utils.Fn<{ extArgs: Types.Extensions.InternalArgs }> {
  returns: TypeMap<this['params']['extArgs']>
}

/** A Prisma client that reads everything, and writes only users' profiles and variants' names. */
export type GuardedClient = DynamicClientExtensionThis<
  TypeMap<Types.Extensions.DefaultArgs>,
  TypeMapCallback,
  Types.Extensions.DefaultArgs
>
