export interface Property {
  value: unknown;
  /** The type of the config node that this property names. */
  type?: string;
  required?: boolean;
  /** The editor uses it to say that a required property is missing. */
  label?: string;
  validate?(this: object, raw: unknown, options: unknown): true | string;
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
  oneditprepare?(this: Config): void;
  oneditsave?(this: Config): void;
}

export const PALETTE = {
  category: 'weather',
  color: '#87b7d7',
  labelStyle(this: { name: string }): string {
    return this.name ? 'node_label_italic' : '';
  },
};
