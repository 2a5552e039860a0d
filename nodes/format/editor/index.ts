import { LANGUAGE_NAMES } from '../../../src/model/languages';
import { readRoomConfig } from '../../../src/targets/cqc/room-config';
import { type Definition, editorDefaults, PALETTE } from '../../shared/editor/definition';
import { fillSelect, input, prepareInputProperty, showDefaults } from '../../shared/editor/form';
import { type Format, type FormatConfig, SETTINGS } from '../config';

const FORMAT_NAMES: Readonly<Record<Format, string>> = {
  text: 'Description',
  svg: 'SVG picture',
  mdi: 'Material Design icon',
  emoji: 'Emoji',
  card: 'Dashboard card',
  homeAssistant: 'Home Assistant',
  cqc: 'CQC fields',
  smartThings: 'SmartThings events',
};

function showRowsOfFormat(): void {
  const select = input('format');
  select.on('change', () => {
    $('.weather-type-form [data-formats]')
      .hide()
      .filter(`[data-formats~="${String(select.val())}"]`)
      .show();
  });
  select.trigger('change');
}

function prepareRoomConfig(): void {
  const box = $('#weather-format-room');
  box.on('input', () => {
    const pasted = String(box.val()).trim();
    const room = readRoomConfig(pasted);
    if (room) input('moniker').val(room.moniker).trigger('change');
    if (room?.scale) input('scale').val(room.scale);
    const outcome = room
      ? `Filled in from the driver ${room.moniker}.`
      : 'No Weather element names a driver.';
    $('#weather-format-room-outcome').text(pasted && outcome);
  });
}

export const definition: Definition<FormatConfig> = {
  ...PALETTE,
  icon: 'weather-type-format.svg',
  paletteLabel: 'weather format',
  inputs: 1,
  outputs: 1,
  defaults: editorDefaults(SETTINGS),
  label() {
    return this.name || FORMAT_NAMES[this.format ?? SETTINGS.format.default];
  },
  oneditprepare() {
    fillSelect(input('format'), Object.entries(FORMAT_NAMES), this.format);
    fillSelect(input('language'), Object.entries(LANGUAGE_NAMES), this.language);
    showDefaults(SETTINGS, this);
    prepareInputProperty();
    showRowsOfFormat();
    prepareRoomConfig();
  },
};
