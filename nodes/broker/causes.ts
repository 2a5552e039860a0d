import { explain } from '../../src/model/explain';

/** Why there is no connection: a few words for the status, and what to do about it. */
export interface Cause {
  readonly text: string;
  readonly remedy: string;
  readonly details?: string;
}

const CHECK_ADDRESS = 'Check the address, and that it is running.';

export const LOST: Cause = {
  text: 'connection lost',
  remedy: 'If it recurs, set another client id.',
  details: 'Two clients with the same id push each other out.',
};

export const CLOSED: Cause = {
  text: 'closed by the broker',
  remedy: "Check the address's scheme, port and path.",
  details: 'The broker may also need a client certificate.',
};

export const NO_ANSWER: Cause = { text: 'no answer', remedy: CHECK_ADDRESS };
export const NO_QOS_1: Cause = { text: 'QoS 1 refused', remedy: 'Allow it in the broker.' };
export const NO_RETAIN: Cause = { text: 'retained messages refused', remedy: 'Allow them in the broker.' };

export const NO_QOS_1_OR_RETAIN: Cause = {
  text: 'no QoS 1 or retained messages? Try MQTT 5',
  remedy: 'Or allow both there.',
  details: 'The broker refuses a last will that has them. The version is chosen in the broker node.',
};

export const closesOn = (topic: string): Cause => ({
  text: `closes on ${topic}`,
  remedy: 'Check its access list.',
  details: 'It must allow that topic, QoS 1 and retained messages. MQTT 5 may tell more.',
});

const cause = (text: string, remedy: string, details?: string): Cause => ({ text, remedy, details });

/** Tried in turn on an error's code and message. The bare numbers are MQTT's reason codes. */
const CAUSES: readonly (readonly [RegExp, Cause])[] = [
  [/^(4|134) /, cause('wrong user name or password', 'Enter them in the broker node.')],
  [
    /^(5|135) /,
    cause(
      'not authorized: check user name and password',
      'Enter them in the broker node.',
      'This user must also be allowed to write to the status topic.',
    ),
  ],
  [/^(1|132) /, cause('MQTT version refused', 'Choose the other in the broker node.')],
  [/^(2|133) /, cause('client id refused', 'Set another in the broker node.')],
  [/^154 /, NO_RETAIN],
  [/^155 /, NO_QOS_1],
  [/^ERR_TLS_CERT_ALTNAME/, cause('certificate is for another host', 'Use the name it was issued to.')],
  [/^CERT_(HAS_EXPIRED|NOT_YET_VALID)/, cause('certificate is out of date', 'Renew it, or check the clock.')],
  [
    /^\w*(SELF_SIGNED|UNABLE_TO_|CERT_|INVALID_CA)/,
    cause('certificate not trusted', 'Add its CA certificate under TLS.'),
  ],
  [
    /^ERR_OSSL/,
    cause('TLS key or certificate unreadable', 'Check the files under TLS.', 'Check the passphrase too.'),
  ],
  [/^(ERR_SSL|EPROTO)/, { ...CLOSED, text: 'TLS handshake failed' }],
  [/^(ECONNRESET|EPIPE)/, CLOSED],
  [/^ECONNREFUSED/, cause('connection refused', CHECK_ADDRESS)],
  [/^(ENOTFOUND|EAI_)/, cause('host not found', CHECK_ADDRESS)],
  [/^E(HOST|NET)UNREACH|^ETIMEDOUT|timeout/i, NO_ANSWER],
];

export function causeOf(error: Error & { code?: unknown }): Cause {
  const known = CAUSES.find(([pattern]) => pattern.test(`${String(error.code)} ${error.message}`));
  return known?.[1] ?? cause(error.message, CHECK_ADDRESS);
}

export function offlineWarning({ text, remedy, details = '' }: Cause): string {
  return explain(`Broker offline: ${text}.`, remedy, `${details} The newest values wait for it.`.trim());
}
