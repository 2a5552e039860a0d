import { LANGUAGE_CHOICES, SCALE_CHOICES, UNIT_CHOICES } from '../../shared/editor/controls';
import { type Definition, PALETTE } from '../../shared/editor/definition';
import { Form } from '../../shared/editor/form';
import { prepareRoomBox } from '../../shared/editor/room';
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

const form = new Form(SETTINGS, {
  choices: {
    format: Object.entries(FORMAT_NAMES),
    language: LANGUAGE_CHOICES,
    units: UNIT_CHOICES,
    scale: SCALE_CHOICES,
  },
});

export const definition: Definition<FormatConfig> = {
  ...PALETTE,
  icon: 'weather-type-format.svg',
  paletteLabel: 'weather format',
  inputs: 1,
  outputs: 1,
  outputLabels: ['the weather in the chosen format'],
  defaults: form.properties(),
  label() {
    return this.name || `format: ${FORMAT_NAMES[this.format || SETTINGS.format.default] ?? this.format}`;
  },
  oneditprepare() {
    form.open(this);
    prepareRoomBox(form.control('moniker'), form.control('scale'));
  },
};
