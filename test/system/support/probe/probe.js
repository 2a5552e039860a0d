// Loaded by Node-RED as a node file. It lets the test that started the process see in, and send messages.
module.exports = function probe(RED) {
  const tell = (event) => process.connected && process.send(event);
  const reviveBuffer = (_key, value) => (value?.type === 'Buffer' ? Buffer.from(value.data) : value);

  RED.events.on('flows:started', () => tell({ kind: 'started' }));
  RED.events.on('node-status', ({ id, status }) => tell({ kind: 'status', id, value: status ?? {} }));
  RED.hooks.add('onReceive', ({ destination, msg }) => {
    const { req: _request, res: _response, ...value } = msg;
    if (destination.node.type === 'debug') tell({ kind: 'message', id: destination.id, value });
  });

  process.on('message', ({ id, json }) => {
    const node = RED.nodes.getNode(id);
    for (const message of JSON.parse(json, reviveBuffer)) node?.receive(message);
    tell({ kind: 'injected', isFound: Boolean(node) });
  });
  process.on('disconnect', () => process.exit(1));
};
