import {
  getOperationAST,
  Kind,
  type DocumentNode,
  type NamedTypeNode,
  type OperationDefinitionNode,
} from 'graphql'
import type { Maybe } from '../../input/parse.js'

/** One operation of a valid document. */
export interface Operation {
  definition: OperationDefinitionNode
  /**
   * The operation with its fragments, and with every variable typed as JSON, which lets any value through. Variables are
   * coerced once, beforehand, so that both executors get the same values, and large ones can be read with pauses.
   */
  executable: DocumentNode
}

const JSON_TYPE: NamedTypeNode = { kind: Kind.NAMED_TYPE, name: { kind: Kind.NAME, value: 'JSON' } }

const operations = new WeakMap<OperationDefinitionNode, Operation>()

/** The same object each time for the same document. Undefined if the name fits none of its operations. */
export function operationIn(document: DocumentNode, name: Maybe<string>): Operation | undefined {
  const definition = getOperationAST(document, name)
  if (!definition) return undefined
  let operation = operations.get(definition)
  if (!operation) {
    const variableDefinitions = definition.variableDefinitions?.map(({ kind, variable }) => ({
      kind,
      variable,
      type: JSON_TYPE,
    }))
    const fragments = document.definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION)
    const definitions = [{ ...definition, variableDefinitions }, ...fragments]
    operations.set(definition, (operation = { definition, executable: { kind: Kind.DOCUMENT, definitions } }))
  }
  return operation
}
