import { capitalize } from '../../../src/model/text';
import { IMPERIAL_UNITS, type UnitSystem } from '../../../src/model/units';
import { PRESET_IDS, type PresetId, presetsIn } from '../../../src/rules/presets';
import { addChoices } from '../../shared/editor/controls';
import type { Form } from '../../shared/editor/form';
import type { RuleConfig } from '../config';

const unitsControl = (): JQuery => $('#weather-type-units');

export const chosenUnits = (): UnitSystem => unitsControl().val() as UnitSystem;

/** Neither the preset nor the units are saved: they only fill in the form. */
export function preparePresets(form: Form<keyof RuleConfig>): void {
  const control = addChoices(
    $('#weather-type-preset'),
    PRESET_IDS.map((id) => [id, capitalize(id)]),
  );
  const apply = (): void => {
    const presets = presetsIn(chosenUnits());
    const id = control.val() as PresetId | '';
    const { name, hint, ...settings } = id ? presets[id] : { name: '', hint: '' };
    control.siblings('p').text(hint);
    if (!id) return;
    const typedName = form.values().name;
    const isNamedByUser = typedName && !Object.values(presets).some((preset) => preset.name === typedName);
    form.fill(isNamedByUser ? settings : { name, ...settings });
  };
  control.on('change', apply);
  unitsControl().val(likelyUnits(form.values().rules)).on('change', apply);
}

/** Those of the rule's rows, or else of the browser's country. */
function likelyUnits(rows: unknown): UnitSystem {
  const units = (rows as { unit?: string }[]).flatMap(({ unit }) => unit || []);
  const isImperial =
    units.length > 0 ? units.some((unit) => IMPERIAL_UNITS.includes(unit)) : isInTheUnitedStates();
  return isImperial ? 'imperial' : 'metric';
}

/** Browsers all over the world are set to American English, so the time zone has to agree. */
function isInTheUnitedStates(): boolean {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return navigator.language === 'en-US' && /^(America|US)\/|Honolulu/.test(timeZone);
}
