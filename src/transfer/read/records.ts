export { json } from './records/json.js'
export { yaml } from './records/yaml.js'
