// Each export is named after its folder, and registers the node type `weather-<name>`.
export { registerParse as parse } from './parse/runtime';
