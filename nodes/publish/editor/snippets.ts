import { attempt } from '../../../src/model/result';
import { cqcDriverConfig, cqcPrefix } from '../../../src/targets/cqc';
import { type Release, weatherTemplate } from '../../../src/targets/home-assistant/template';
import { codeTopic, placeName } from '../../../src/targets/mqtt/names';
import { type BrokerConfig, shownStatusTopic } from '../../broker/config';
import { addressOf } from '../../broker/editor/address';
import { valueIn } from '../../shared/editor/controls';
import type { Form } from '../../shared/editor/form';
import { readConfig } from '../../shared/settings';
import { type PublishConfig, SETTINGS, titleOf } from '../config';
import { type EditedNode, LocationNames } from './place-id';

const SHOWN_SETTINGS = [
  'broker',
  'location',
  'plainIds',
  'perTopic',
  'displayName',
  'baseTopic',
  'units',
  'cqcMoniker',
] as const;
const LOOPBACK = /^(localhost|127\..*|::1)$/;

/** Keeps what the form shows for copying in step with what is typed. */
export function prepareSnippets(form: Form<keyof PublishConfig>, node: EditedNode): void {
  const update = (): void =>
    show(
      Object.fromEntries(SHOWN_SETTINGS.map((name) => [name, valueIn(form.control(name))])),
      locationNames,
    );
  const locationNames = new LocationNames(node, update);
  for (const name of SHOWN_SETTINGS) form.control(name).on('change input', update);
  $('#weather-publish-release').on('change', update);
  for (const button of $('.weather-type-form button[data-copies]')) {
    $(button).on('click', () => {
      const text = String($(`#${button.dataset.copies}`).val());
      // The declared type is wrong: the note that it shows needs a jQuery object.
      RED.clipboard.copyText(text, $(button) as unknown as HTMLElement, 'clipboard.copyMessageValue');
    });
  }
  update();
}

function show(typed: object, locationNames: LocationNames): void {
  const release = $('#weather-publish-release').val() as Release;
  for (const hint of $('.weather-type-form [data-release]'))
    hint.hidden = !hint.dataset.release!.split(' ').includes(release);
  const config = attempt(() => readConfig(SETTINGS, typed));
  $('#weather-publish-topic').parent().prop('hidden', !config.ok);
  if (!config.ok) return void $('#weather-publish-yaml, #weather-publish-xml').val(config.err.message);
  const { location, units, cqcMoniker } = config.val;
  const place = placeName(location);
  const names = locationNames.show(config.val);
  $('#weather-publish-topic').text(codeTopic(names.root));
  showConnectionTopic(config.val);
  $('#weather-publish-smartthings').text(`${names.root}/smartthings/temperature`);
  $('#weather-publish-yaml').val(
    weatherTemplate({ ...names, title: titleOf(place, config.val) }, units, release),
  );
  $('#weather-publish-package').text(`packages/${names.deviceId}.yaml`);
  $('#weather-publish-xml').val(driverConfig(config.val, names.root));
  $('#weather-publish-cqc-file').text(`CQCData\\Server\\Data\\MQTT\\${cqcMoniker}.cfg`);
  $('#weather-publish-cqc-class').text(`${cqcMoniker}.WEATH#CurTemp`);
  $('#weather-publish-cqc-field').text(`${cqcMoniker}.CurTemp`);
}

function brokerOf({ broker }: PublishConfig): Partial<BrokerConfig> | undefined {
  return RED.nodes.node(broker) as Partial<BrokerConfig> | undefined;
}

function showConnectionTopic(config: PublishConfig): void {
  const broker = brokerOf(config);
  const topic = broker && shownStatusTopic(broker);
  const hint = $('#weather-publish-connection').prop('hidden', !topic);
  hint.find('code').text(topic ?? '');
  // A status topic that the user has named is where they want it.
  hint.find('span').prop('hidden', Boolean(broker?.statusTopic) || topic?.startsWith(`${config.baseTopic}/`));
}

function driverConfig(config: PublishConfig, root: string): string {
  const broker = brokerOf(config);
  const address = broker && addressOf(broker);
  if (!address) return 'Choose a broker first.';
  const { protocol, host, port } = address;
  return cqcDriverConfig({
    // To CQC's machine, Node-RED's own is the one that serves this page.
    host: LOOPBACK.test(host) ? window.location.hostname : host,
    // The driver speaks no WebSocket, so it gets MQTT's usual port.
    port: protocol.startsWith('ws') ? undefined : port,
    secure: protocol === 'mqtts' || protocol === 'wss',
    topicPrefix: cqcPrefix(root),
  });
}
