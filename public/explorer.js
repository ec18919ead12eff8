const root = document.getElementById('explorer')
const wsClient = graphqlWs.createClient({ url: `${location.origin.replace('http', 'ws')}/graphql` })
const fetcher = GraphiQL.createFetcher({ url: '/graphql', wsClient, enableIncrementalDelivery: false })
const defaultTabs = JSON.parse(root.dataset.examples).map((query) => ({ query }))

ReactDOM.createRoot(root).render(
  React.createElement(GraphiQL, { fetcher, defaultTabs, defaultEditorToolsVisibility: 'headers' }),
)
