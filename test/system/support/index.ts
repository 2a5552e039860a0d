// Call these inside a test or a beforeEach: whatever they start or create ends with that test.
export { openEditor, openPage } from './browser';
export { EXAMPLES, pointedAt, readExample } from './examples';
export { scratchFolder } from '../../support/folders';
export { type Mosquitto, startMosquitto } from './mosquitto';
export { type NodeRed, startNodeRed } from './node-red';
export { freePort, ROOT, run } from './processes';
export { startServices } from '../../support/services';
export { retained, subscribe } from './subscriber';
export { eventually } from './waiting';
