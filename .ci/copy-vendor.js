// Puts the browser libraries, and their licences, where the server and the package find them.
import { cpSync } from 'node:fs'

const FILES = {
  uplot: { 'dist/uPlot.iife.min.js': 'js', 'dist/uPlot.min.css': 'css', LICENSE: 'licence' },
  'graphql-ws': { 'umd/graphql-ws.min.js': 'js', 'LICENSE.md': 'licence' },
  graphiql: { 'graphiql.min.js': 'js', 'graphiql.min.css': 'css', LICENSE: 'licence' },
  react: { 'umd/react.production.min.js': 'js', LICENSE: 'licence' },
  'react-dom': { 'umd/react-dom.production.min.js': 'js', LICENSE: 'licence' },
}

for (const [name, files] of Object.entries(FILES)) {
  for (const [file, extension] of Object.entries(files))
    cpSync(`node_modules/${name}/${file}`, `public/vendor/${name}.${extension}`)
}
