// Each export is named after its folder, and registers the node type `weather-<name>`.
export { registerFormat as format } from './format/runtime';
export { registerFetch as fetch } from './fetch/runtime';
export { registerParse as parse } from './parse/runtime';
export { registerStation as station } from './station/runtime';
export { registerAverage as average } from './average/runtime';
export { registerPublish as publish } from './publish/runtime';
export { registerBroker as broker } from './broker/runtime';
export { registerRule as rule } from './rule/runtime';
