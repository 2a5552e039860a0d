import { type Definition, editorDefaults } from '../../shared/editor/definition';
import { input, showDefaults } from '../../shared/editor/form';
import { addressText, readAddress, splitLogin } from '../address';
import { type BrokerConfig, CREDENTIALS, SETTINGS } from '../config';

const field = (name: string): JQuery => input(name, 'node-config-input');

/** The address is exported with the flow, and credentials are not. */
function moveLoginToCredentials(): void {
  const { url, login } = splitLogin(String(field('url').val()));
  if (!login) return;
  field('url').val(url);
  field('user').val(login.user);
  if (login.password) field('password').val(login.password);
}

export const definition: Definition<BrokerConfig> = {
  category: 'config',
  defaults: { ...editorDefaults(SETTINGS), tls: { value: '', type: 'tls-config', required: false } },
  credentials: CREDENTIALS,
  label() {
    const address = readAddress(this.url || SETTINGS.url.default, Boolean(this.tls));
    return this.name || (address ? addressText(address) : 'weather broker');
  },
  oneditprepare() {
    showDefaults(SETTINGS, this, 'node-config-input');
    // The editor's value for "none". A flow written by hand would show an empty box.
    if (!this.tls) field('tls').val('_ADD_');
    field('url').on('blur', moveLoginToCredentials);
  },
  oneditsave: moveLoginToCredentials,
};
