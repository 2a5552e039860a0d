import { type Definition } from '../../shared/editor/definition';
import { Form } from '../../shared/editor/form';
import { addressText, splitLogin } from '../address';
import { type BrokerConfig, CREDENTIALS, SETTINGS, shownStatusTopic } from '../config';
import { addressOf } from './address';

const form = new Form(SETTINGS, { isConfig: true });

/** The address is exported with the flow, and credentials are not. */
function moveLoginToCredentials(): void {
  const { url, login } = splitLogin(String(form.control('url').val()));
  if (!login) return;
  form.control('url').val(url).trigger('change');
  $('#node-config-input-user').val(login.user);
  if (login.password) $('#node-config-input-password').val(login.password);
}

function showDefaultStatusTopic(): void {
  const [baseTopic, clientId] = [form.control('baseTopic').val(), form.control('clientId').val()];
  form.control('statusTopic').attr('placeholder', shownStatusTopic({ baseTopic, clientId }) ?? '');
}

export const definition: Definition<BrokerConfig> = {
  category: 'config',
  paletteLabel: 'weather broker',
  defaults: {
    ...form.properties(),
    mqttBroker: { value: '', type: 'mqtt-broker', required: false, label: SETTINGS.mqttBroker.label },
    tls: { value: '', type: 'tls-config', required: false, label: SETTINGS.tls.label },
  },
  credentials: CREDENTIALS,
  label() {
    const address = addressOf(this);
    return this.name || (address ? addressText(address) : 'weather broker');
  },
  oneditprepare() {
    form.open(this);
    // With no broker to choose, the picker has only its entry for adding one.
    const sameAs = form.control('mqttBroker');
    sameAs.closest('.form-row').prop('hidden', !this.mqttBroker && sameAs.children().length === 1);
    form.control('url').on('blur', moveLoginToCredentials);
    for (const name of ['baseTopic', 'clientId'] as const)
      form.control(name).on('input', showDefaultStatusTopic);
    showDefaultStatusTopic();
  },
  oneditsave: moveLoginToCredentials,
};
