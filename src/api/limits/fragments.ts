import { Kind, type DocumentNode, type FragmentDefinitionNode } from 'graphql'
import { indexBy } from '../../collections.js'

export function fragmentsOf(document: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = document.definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION)
  return indexBy(fragments, (fragment) => fragment.name.value)
}
