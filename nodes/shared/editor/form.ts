import { isBlank, problemWith, type Settings } from '../settings';
import { addChoices, type Choice, prepareInputProperty, showValue, valueIn } from './controls';
import type { Property } from './definition';
import { type CustomList, type List, prepareList, rowsIn, showRows } from './list';
import { hideWhatDoesNotApply, showProblem, unfold } from './visibility';

type Values = Record<string, unknown>;

/** What a form needs beyond its HTML, by the name of each setting. */
interface Layout<Name extends string> {
  /** Config nodes' controls have other ids. */
  readonly isConfig?: boolean;
  /** The options of selects. They follow any that the HTML has. */
  readonly choices?: Partial<Record<Name, readonly Choice[]>>;
  /** Each is edited in the element whose `data-list` is its name. For a `List` that is an `<ol>`. */
  readonly lists?: Partial<Record<Name, List | CustomList>>;
  /** Checks that need other settings too. */
  readonly rules?: Partial<Record<Name, (values: Values) => string | null>>;
}

/** Node-RED puts the variable's value in its place when the flow starts. */
const ENVIRONMENT_VARIABLE = /^\$(\{\w+\}|\(\w+\))$/;

/** What Node-RED's picker of config nodes has for "none". */
const NO_CONFIG_NODE = '_ADD_';

/** What every node's form does: it shows the settings, checks them as they are typed, and saves the lists. */
export class Form<Name extends string> {
  private readonly names: Name[];
  private edited: { node: object; root: JQuery } | null = null;

  constructor(
    private readonly settings: Record<Name, Settings[string]>,
    private readonly layout: Layout<NoInfer<Name>>,
  ) {
    this.names = Object.keys(settings) as Name[];
  }

  /** The `defaults` of the node's definition. */
  properties(): Record<string, Property> {
    const problemOn = (node: object, name: Name, raw: unknown): string | null =>
      this.problemWith(name, { ...(this.isOpenOn(node) ? this.values() : node), [name]: raw });
    const propertyOf = (name: Name): Property => ({
      value: this.settings[name].default ?? '',
      // The editor shows a returned sentence only if the function takes two arguments.
      validate(raw, _options) {
        return problemOn(this, name, raw) ?? true;
      },
    });
    return Object.fromEntries(this.names.map((name) => [name, propertyOf(name)]));
  }

  control(name: Name): JQuery {
    if (this.layout.lists?.[name]) return $(`.weather-type-form [data-list="${name}"]`);
    return $(`#${this.layout.isConfig ? 'node-config-input' : 'node-input'}-${name}`);
  }

  /** The settings as they stand in the open form. */
  values(): Values {
    return Object.fromEntries(this.names.map((name) => [name, this.valueOf(name)]));
  }

  open(node: object): void {
    const root = this.control('name' as Name).closest('.weather-type-form');
    this.edited = { node, root };
    for (const name of this.names) this.show(name, Reflect.get(node, name));
    prepareInputProperty(root.find('#node-input-property'));
    root.on('change input', () => this.refresh(root));
    this.refresh(root);
  }

  /** Puts values into the open form, as if they had been typed. */
  fill(values: Partial<Record<Name, unknown>>): void {
    for (const name of this.names.filter((each) => each in values)) {
      const control = this.control(name);
      if (this.layout.lists?.[name]) showRows(control, values[name]);
      else showValue(control, values[name]).trigger('change');
    }
  }

  /** Node-RED saves the other settings by itself. */
  save(node: object): void {
    for (const name of this.names) {
      if (this.layout.lists?.[name]) Reflect.set(node, name, this.valueOf(name));
    }
  }

  /** A flow written by hand may leave settings out. The form shows the defaults that the runtime then uses. */
  private show(name: Name, saved: unknown): void {
    const control = this.control(name);
    const setting = this.settings[name];
    const list = this.layout.lists?.[name];
    if (list && 'show' in list) {
      list.show(control, saved ?? setting.default);
    } else if (list) {
      prepareList(control, list);
      showRows(control, saved ?? setting.default);
    } else if (control.has(`option[value="${NO_CONFIG_NODE}"]`).length > 0) {
      if (!saved && control.val() === null) control.val(NO_CONFIG_NODE);
    } else if (control.is('select')) {
      showValue(addChoices(control, this.layout.choices?.[name] ?? []), saved || setting.default);
    } else {
      showValue(control, saved ?? setting.default);
    }
    if (!isBlank(saved) && JSON.stringify(setting.read(saved)) !== JSON.stringify(setting.default))
      unfold(control);
  }

  private valueOf(name: Name): unknown {
    const control = this.control(name);
    const list = this.layout.lists?.[name];
    if (!list) return control.length > 0 ? valueIn(control) : Reflect.get(this.edited?.node ?? {}, name);
    const rows = 'read' in list ? list.read() : rowsIn(control, list);
    // Invalid rows are kept as typed, so that the user can correct them.
    return this.settings[name].read(rows) ?? rows;
  }

  private refresh(root: JQuery): void {
    const values = this.values();
    hideWhatDoesNotApply(root, values);
    for (const name of this.names)
      showProblem(root, name, this.control(name), this.problemWith(name, values));
  }

  private problemWith(name: Name, values: Values): string | null {
    const raw = values[name];
    if (typeof raw === 'string' && ENVIRONMENT_VARIABLE.test(raw)) return null;
    return problemWith(this.settings[name], raw) ?? this.layout.rules?.[name]?.(values) ?? null;
  }

  private isOpenOn(node: object): boolean {
    return this.edited?.node === node && this.edited.root.get(0)?.isConnected === true;
  }
}
