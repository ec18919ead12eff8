import { Kind, OperationTypeNode, visit, type ASTNode, type ValueNode } from 'graphql'
import type { Operation } from './operation.js'

/** Compiling takes time with the size of an operation, and cannot pause. */
const MOST_NODES = 500

function isPlain(value: ValueNode): boolean {
  if (value.kind === Kind.LIST) return value.values.every(isPlain)
  if (value.kind === Kind.INT) return /^(0|-?[1-9]\d{0,8})$/.test(value.value)
  return value.kind === Kind.STRING || value.kind === Kind.BOOLEAN || value.kind === Kind.ENUM
}

function isOrdinaryName(name: string | undefined): boolean {
  return name === undefined || !(name in Object.prototype)
}

function fits(node: ASTNode): boolean {
  switch (node.kind) {
    // With a condition on a fragment, graphql-jit collects other fields.
    case Kind.DIRECTIVE:
      return false
    // It drops variables from within JSON, and writes other literals into its code.
    case Kind.ARGUMENT:
      return node.value.kind === Kind.VARIABLE || isPlain(node.value)
    case Kind.VARIABLE:
      return isOrdinaryName(node.name.value)
    case Kind.FIELD:
      return isOrdinaryName(node.alias?.value)
    default:
      return true
  }
}

/**
 * graphql-jit is not graphql-js, so it gets only the shapes on which test/api/executors.test.ts shows the two to agree.
 * Of the mutations, those are single reports, which are the ones that come often: it would go on after one had failed.
 */
export function isCompilable({ definition, executable }: Operation): boolean {
  let [nodes, fieldsWithArguments, allFit] = [0, 0, true]
  visit(executable, {
    enter(node) {
      if (node.kind === Kind.FIELD && node.arguments?.length) fieldsWithArguments++
      allFit &&= ++nodes <= MOST_NODES && fits(node)
      return allFit ? undefined : false
    },
  })
  if (definition.operation === OperationTypeNode.QUERY) return allFit

  // Within the answer to a report, nothing but an argument can fail, and a mutation cannot be run again to word that.
  const [first, second] = definition.selectionSet.selections
  const isOneReport = !second && first?.kind === Kind.FIELD && /^reportResults?$/.test(first.name.value)
  return isOneReport && fieldsWithArguments === 1 && allFit
}
