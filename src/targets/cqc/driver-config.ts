import { escapeXml } from '../xml';
import { CQC_FIELDS, type CqcField } from './fields';

export interface CqcDriverOptions {
  /** The broker, as CQC's machine reaches it. */
  host: string;
  /** 1883 if absent, or 8883 when secure. */
  port?: number;
  secure?: boolean;
  /** What comes before each field's name, such as `weather/garden/cqc`. */
  topicPrefix: string;
  userName?: string;
}

/** The configuration file of CQC's MQTT driver. Throws for a host, port or prefix that it could not use. */
export function cqcDriverConfig(options: CqcDriverOptions): string {
  const { host, secure = false, port = secure ? 8883 : 1883, topicPrefix, userName } = options;
  if (!host) throw new Error("CQC's driver needs the broker's host name.");
  if (!Number.isInteger(port) || port < 1 || port > 65_535)
    throw new Error("The broker's port must be a whole number from 1 to 65535.");
  if (!topicPrefix || /[+#]/.test(topicPrefix))
    throw new Error("CQC's driver compares topics literally. Give a topic prefix without + or #.");
  const broker = attributes({
    Version: '1',
    MQTTAddr: host,
    MQTTPort: String(port),
    Secure: secure && 'Yes',
    UserName: userName,
  });
  return [
    '<?xml version="1.0" encoding="US-ASCII"?>',
    '<!DOCTYPE MQTTCfg PUBLIC "urn:charmedquark.com:CQC-MQTTCfg.DTD" "CQCMQTTCfg.DTD">',
    ...(userName ? ["<!-- Add the broker's password to MQTTCfg, in an attribute named Password. -->"] : []),
    `<MQTTCfg${broker}>`,
    '  <Fields>',
    ...CQC_FIELDS.flatMap((field) => fieldLines(field, topicPrefix.replace(/\/$/, ''))),
    '  </Fields>',
    '</MQTTCfg>\n',
  ].join('\n');
}

function fieldLines({ name, type, range }: CqcField, topicPrefix: string): string[] {
  const field = attributes({
    BaseName: name,
    Topic: `${topicPrefix}/${name}`,
    // The driver has no Time fields.
    FldType: type === 'Time' ? 'String' : type,
    Access: 'R',
    Limits: range && `Range: ${range.join(', ')}`,
  });
  // The type "Text" would expect a length in front of each payload.
  const format = attributes({ Type: 'BinText', Encoding: type === 'String' && 'UTF-8' });
  return [`    <Generic${field}>`, `      <PLFmt${format}/>`, '    </Generic>'];
}

function attributes(values: Readonly<Record<string, string | false | undefined>>): string {
  return Object.entries(values)
    .map(([name, value]) => (value ? ` ${name}="${escapeXml(value)}"` : ''))
    .join('');
}
