import { TARGET_NAMES, targetOf, TARGETS } from '../../../src/targets/table';
import { LANGUAGE_CHOICES, SCALE_CHOICES, UNIT_ROW_CHOICES } from '../../shared/editor/controls';
import { type Definition, PALETTE } from '../../shared/editor/definition';
import { Form } from '../../shared/editor/form';
import { prepareRoomBox } from '../../shared/editor/room';
import { type FormatConfig, SETTINGS } from '../config';

const form = new Form(SETTINGS, {
  choices: {
    format: TARGET_NAMES.map((name) => [name, TARGETS[name].label]),
    language: LANGUAGE_CHOICES,
    ...UNIT_ROW_CHOICES,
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
    return this.name || `format: ${TARGETS[this.format || SETTINGS.format.default]?.label ?? this.format}`;
  },
  oneditprepare() {
    for (const option of TARGET_NAMES.flatMap((name) => TARGETS[name].options)) {
      const formats = TARGET_NAMES.filter((name) => targetOf(name).options.includes(option));
      const row = form.control(option).closest('.form-row');
      row.attr('data-when', `format: ${formats.join(' ')}`);
    }
    form.open(this);
    prepareRoomBox(form.control('moniker'), form.control('scale'));
  },
};
