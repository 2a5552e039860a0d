import { HOME_ASSISTANT_CONDITIONS } from '../../../src/targets/home-assistant/condition';
import { OVERRIDE_MATCHES } from '../../../src/targets/home-assistant/overrides';
import { MQTT_TARGET_NAMES } from '../../../src/targets/table';
import { choicesOf, LANGUAGE_CHOICES, SCALE_CHOICES, UNIT_ROW_CHOICES } from '../../shared/editor/controls';
import { type Definition, PALETTE } from '../../shared/editor/definition';
import { Form } from '../../shared/editor/form';
import { prepareRoomBox } from '../../shared/editor/room';
import { type PublishConfig, SETTINGS } from '../config';
import { offerCoreBrokers } from './core-brokers';
import { prepareRemoveUnused } from './remove-unused';
import { prepareSnippets } from './snippets';

const form = new Form(SETTINGS, {
  choices: { language: LANGUAGE_CHOICES, ...UNIT_ROW_CHOICES, cqcScale: SCALE_CHOICES },
  lists: {
    conditionOverrides: {
      columns: {
        match: { label: 'Weather', choices: choicesOf(OVERRIDE_MATCHES) },
        condition: { label: "Home Assistant's word", choices: choicesOf(HOME_ASSISTANT_CONDITIONS) },
      },
      addButton: 'add a word',
    },
  },
});

export const definition: Definition<PublishConfig & { id: string; z: string }> = {
  ...PALETTE,
  icon: 'weather-type-publish.svg',
  paletteLabel: 'weather publish',
  inputs: 1,
  outputs: 0,
  align: 'right',
  defaults: {
    ...form.properties(),
    plainIds: { ...form.properties().plainIds, value: true },
    broker: { value: '', type: 'weather-broker', required: true, label: SETTINGS.broker.label },
  },
  label() {
    return (
      this.name || `publish ${this.perTopic ? 'each place' : this.location || SETTINGS.location.default}`
    );
  },
  oneditprepare() {
    const row = $('#weather-publish-targets').parent();
    for (const name of MQTT_TARGET_NAMES) {
      const box = $('<input>', { type: 'checkbox', id: `node-input-${name}` });
      row.append(' ', $('<label>', { class: 'weather-type-tick', text: SETTINGS[name].label }).prepend(box));
    }
    form.open(this);
    prepareRoomBox(form.control('cqcMoniker'), form.control('cqcScale'));
    offerCoreBrokers(form.control('broker'), this.z);
    prepareSnippets(form, this);
    prepareRemoveUnused(this.id, form.control('location'));
  },
  oneditsave() {
    form.save(this);
  },
};
