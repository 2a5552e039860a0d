import { parseArgs } from 'node:util';
import { type Address, type Login, readAddress, splitLogin } from '../../nodes/broker/address';

export const USAGE = `Usage: npm start -- [options]

Runs Node-RED with the weather nodes, and prints what an MQTT subscriber receives.
With no options it plays a made-up day.

  --replay FILE       play a table of times and conditions through a 3-hour window
  --location LAT,LON  poll Open-Meteo for a place, such as 52.52,13.41
  --broker URL        use your own broker, such as mqtt://user@host:1883
                      (with the password in MQTT_PASSWORD, or after user:)
  --port PORT         the editor's port (1880)
  --broker-port PORT  the built-in broker's port (1883)
  --exit              stop once the weather has been played, instead of at Ctrl-C
  --help              show this`;

const TEXT = { type: 'string' } as const;
const SWITCH = { type: 'boolean' } as const;
const KNOWN = {
  replay: TEXT,
  location: TEXT,
  broker: TEXT,
  port: TEXT,
  'broker-port': TEXT,
  exit: SWITCH,
  help: SWITCH,
};

export interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

export interface BrokerAccess {
  /** Without the login. */
  readonly url: string;
  readonly address: Address;
  readonly login: Login | null;
}

export interface Options {
  readonly replay: string | null;
  readonly location: Position | null;
  readonly broker: BrokerAccess | null;
  readonly port: number | null;
  readonly brokerPort: number | null;
  readonly exit: boolean;
  readonly help: boolean;
}

/** Its errors never quote a value, since a broker's address with its password may stand anywhere. */
export function readOptions(args: string[], env: NodeJS.ProcessEnv): Options {
  // The strict mode would quote them, and would take a southern latitude for an option.
  const { values, tokens } = parseArgs({ args, options: KNOWN, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === 'positional')
      throw new Error(
        `A value has no option. Options follow "--", as in: npm start -- --replay FILE\n\n${USAGE}`,
      );
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(KNOWN, token.name))
      throw new Error(`${/^[\w-]*/.exec(token.rawName)![0]} is not an option.\n\n${USAGE}`);
    if (KNOWN[token.name as keyof typeof KNOWN] === TEXT && (!token.value || token.value.startsWith('--')))
      throw new Error(`${token.rawName} needs a value.\n\n${USAGE}`);
  }
  if (values.replay && values.location) throw new Error('Choose one of --replay and --location.');
  if (values.broker && values['broker-port'])
    throw new Error("--broker-port is for the built-in broker. Put your own broker's port in its URL.");

  const read = <T>(name: keyof typeof KNOWN, reader: (text: string, name: string) => T): T | null =>
    name in values ? reader(String(values[name]), name) : null;
  return {
    replay: read('replay', String),
    location: read('location', readPosition),
    broker: read('broker', (text) => readBroker(text, env.MQTT_PASSWORD)),
    port: read('port', readPort),
    brokerPort: read('broker-port', readPort),
    exit: 'exit' in values,
    help: 'help' in values,
  };
}

function readPosition(text: string): Position {
  const match = /^\s*([+-]?\d+(?:\.\d+)?)\s*,\s*([+-]?\d+(?:\.\d+)?)\s*$/.exec(text);
  const [latitude, longitude] = [Number(match?.[1]), Number(match?.[2])];
  if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) return { latitude, longitude };
  throw new Error(
    '--location must be a latitude (-90 to 90) and a longitude (-180 to 180), like 52.52,13.41.',
  );
}

/** The password may come apart from the URL, since some versions of npm echo a script's command line whole. */
export function readBroker(text: string, password = ''): BrokerAccess {
  const address = readAddress(text);
  if (!address) throw new Error('--broker must be like mqtt://host:1883, with mqtt, mqtts, ws or wss.');
  const { url, login } = splitLogin(text);
  return { url, address, login: login && { user: login.user, password: login.password || password } };
}

function readPort(text: string, name: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Error(`--${name} must be a number up to 65535, or 0 for any free port.`);
}
