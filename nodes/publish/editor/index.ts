import { LANGUAGE_NAMES } from '../../../src/model/languages';
import { readRoomConfig } from '../../../src/targets/cqc';
import { type Definition, editorDefaults, PALETTE } from '../../shared/editor/definition';
import { fillSelect, input, prepareInputProperty, showDefaults, showWhile } from '../../shared/editor/form';
import { type PublishConfig, SETTINGS } from '../config';
import { prepareOverrides, readOverrides } from './overrides';
import { prepareSnippets } from './snippets';

function prepareRoomConfig(): void {
  const box = $('#weather-publish-room');
  box.on('input', () => {
    const pasted = String(box.val());
    const weather = readRoomConfig(pasted);
    const result = weather ? 'Filled in above.' : 'There is no Weather element with a driver in this text.';
    $('#weather-publish-room-result').text(pasted.trim() && result);
    if (weather) input('cqcMoniker').val(weather.moniker).trigger('change');
    if (weather?.scale) input('cqcScale').val(weather.scale);
  });
}

export const definition: Definition<PublishConfig> = {
  ...PALETTE,
  icon: 'weather-type-publish.svg',
  paletteLabel: 'weather publish',
  inputs: 1,
  outputs: 0,
  align: 'right',
  defaults: { ...editorDefaults(SETTINGS), broker: { value: '', type: 'weather-broker', required: true } },
  label() {
    return (
      this.name || `publish ${this.perTopic ? 'each place' : this.location || SETTINGS.location.default}`
    );
  },
  oneditprepare() {
    fillSelect(input('language'), Object.entries(LANGUAGE_NAMES), this.language || SETTINGS.language.default);
    showDefaults(SETTINGS, this);
    prepareInputProperty();
    prepareOverrides(this.conditionOverrides);
    prepareRoomConfig();
    prepareSnippets();
    for (const target of ['homeAssistant', 'cqc', 'smartThings']) {
      showWhile(input(target), `#weather-publish-for-${target}`, (box) => box.is(':checked'));
    }
  },
  oneditsave() {
    this.conditionOverrides = readOverrides();
  },
};
