import { problemWith, type Settings } from '../settings';

interface Property {
  value: unknown;
  /** The type of the config node that this property names. */
  type?: string;
  required?: boolean;
  validate?(raw: unknown, options: unknown): true | string;
}

/** What `RED.nodes.registerType` takes. The build writes the call out, from each editor's `definition`. */
export interface Definition<Config> {
  category: string;
  color?: string;
  icon?: string;
  paletteLabel?: string;
  inputs?: 0 | 1;
  outputs?: number;
  align?: 'right';
  outputLabels?: string[];
  defaults: Record<string, Property>;
  credentials?: Record<string, { type: 'text' | 'password' }>;
  label(this: Config): string;
  labelStyle?(this: Config): string;
  oneditprepare?(this: Config & { id: string }): void;
  oneditsave?(this: { -readonly [Name in keyof Config]: Config[Name] }): void;
}

export const PALETTE = {
  category: 'weather',
  color: '#9fc6dd',
  labelStyle(this: { name: string }): string {
    return this.name ? 'node_label_italic' : '';
  },
};

export function editorDefaults<Of extends Settings>(settings: Of): Record<keyof Of, Property> {
  const entries = Object.entries(settings).map(([name, setting]): [string, Property] => [
    name,
    // The editor shows a returned sentence only if the function takes two arguments.
    { value: setting.default ?? '', validate: (raw, _options) => problemWith(setting, raw) ?? true },
  ]);
  return Object.fromEntries(entries) as Record<keyof Of, Property>;
}
