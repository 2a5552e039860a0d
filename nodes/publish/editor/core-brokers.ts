import { addressText } from '../../broker/address';
import { SETTINGS } from '../../broker/config';
import { coreAddress, type CoreSettings } from '../../broker/core-address';

interface ConfigNode extends CoreSettings {
  readonly id: string;
  readonly type: string;
  /** The tab or subflow that it is confined to. */
  readonly z?: string;
  /** It is disabled. */
  readonly d?: boolean;
  readonly mqttBroker?: string;
}

/** The members of the editor that its type declarations leave out or get wrong. */
interface Editor {
  editor: { validateNode(node: object): void };
  history: { push(event: object): void };
  nodes: {
    add(node: object): void;
    dirty(isDirty?: boolean): boolean;
    eachConfig(visit: (node: ConfigNode) => void): void;
    getType(type: string): object;
    id(): string;
  };
  utils: { getNodeLabel(node: object): string };
}

/** The build loads this module where there is no editor. */
const editor = (): Editor => RED as unknown as Editor;

/** Offers a button for each broker that Node-RED's own MQTT nodes have. It chooses a broker node that follows it. */
export function offerCoreBrokers(select: JQuery, tab: string): void {
  const offers = configNodesOn(tab, 'mqtt-broker').map((core) =>
    $('<button>', { type: 'button', class: 'red-ui-button', text: `Use ${labelOf(core)}` }).on(
      'click',
      () => {
        const following = configNodesOn(tab, 'weather-broker').find(
          ({ mqttBroker }) => mqttBroker === core.id,
        );
        select.val((following ?? addBrokerLike(core, select)).id).trigger('change');
      },
    ),
  );
  $('#weather-publish-offers').append(offers);
}

function configNodesOn(tab: string, type: string): ConfigNode[] {
  const nodes: ConfigNode[] = [];
  editor().nodes.eachConfig((node) => void nodes.push(node));
  return nodes.filter((node) => node.type === type && !node.d && (!node.z || node.z === tab));
}

/** A label may be an address with a password in it. */
function labelOf(node: ConfigNode): string {
  return editor()
    .utils.getNodeLabel(node)
    .replace(/\/\/.*@/, '//');
}

/** Does what the form behind the + button does. */
function addBrokerLike(core: ConfigNode, select: JQuery): ConfigNode {
  const address = coreAddress(core);
  const node = {
    ...Object.fromEntries(Object.entries(SETTINGS).map(([name, setting]) => [name, setting.default])),
    id: editor().nodes.id(),
    type: 'weather-broker',
    z: core.z,
    _def: editor().nodes.getType('weather-broker'),
    users: [],
    changed: true,
    mqttBroker: core.id,
    // If the other node is ever deleted, this one must not turn to a different broker.
    url: address ? addressText(address) : '',
  };
  editor().history.push({ t: 'add', nodes: [node.id], dirty: editor().nodes.dirty() });
  editor().nodes.add(node);
  editor().editor.validateNode(node);
  editor().nodes.dirty(true);
  select.prepend($('<option>', { value: node.id, text: labelOf(node) }));
  return node;
}
