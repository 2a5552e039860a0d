/** Why there is no connection: a few words for the status, and what to do about it. */
export interface Cause {
  readonly text: string;
  readonly remedy: string;
}

const CHECK_ADDRESS = 'Check the address, and that the broker is running.';

export const LOST: Cause = {
  text: 'connection lost',
  remedy: 'If that keeps happening, give this node a client id that no other client uses.',
};

export const CLOSED: Cause = {
  text: 'closed by the broker',
  remedy:
    'Check that the address has the right scheme, port and path, and whether a client certificate is needed.',
};

export const NO_ANSWER: Cause = { text: 'no answer', remedy: CHECK_ADDRESS };
export const NO_QOS_1: Cause = { text: 'QoS 1 refused', remedy: 'Allow it in the broker.' };
export const NO_RETAIN: Cause = { text: 'retained messages refused', remedy: 'Allow them in the broker.' };

export const NO_QOS_1_OR_RETAIN: Cause = {
  text: 'no QoS 1 or retained messages? Try MQTT 5',
  remedy:
    'The broker refuses a last will that has them. Allow both there, or choose version 5 in the broker node.',
};

export const closesOn = (topic: string): Cause => ({
  text: `closes on ${topic}`,
  remedy:
    'Check that its access list allows that topic, and that it has QoS 1 and retained messages, or try MQTT 5.',
});

const cause = (text: string, remedy: string): Cause => ({ text, remedy });

/** Tried in turn on an error's code and message. The bare numbers are MQTT's reason codes. */
const CAUSES: readonly (readonly [RegExp, Cause])[] = [
  [/^(4|134) /, cause('wrong user name or password', 'Enter them in the broker node.')],
  [
    /^(5|135) /,
    cause(
      'not authorized: check user name and password',
      'Enter them in the broker node, and check that this user may write to its status topic.',
    ),
  ],
  [/^(1|132) /, cause('MQTT version refused', 'Choose the other version in the broker node.')],
  [/^(2|133) /, cause('client id refused', 'Set another in the broker node.')],
  [/^154 /, NO_RETAIN],
  [/^155 /, NO_QOS_1],
  [/^ERR_TLS_CERT_ALTNAME/, cause('certificate is for another host', 'Use the name that it was issued to.')],
  [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID)/,
    cause('certificate is out of date', "Renew it, or set this machine's clock."),
  ],
  [
    /^\w*(SELF_SIGNED|UNABLE_TO_|CERT_|INVALID_CA)/,
    cause('certificate not trusted', "Add its authority's certificate under TLS."),
  ],
  [/^ERR_OSSL/, cause('TLS key or certificate unreadable', 'Check the files and the passphrase under TLS.')],
  [/^(ERR_SSL|EPROTO)/, cause('TLS handshake failed', CLOSED.remedy)],
  [/^(ECONNRESET|EPIPE)/, CLOSED],
  [/^ECONNREFUSED/, cause('connection refused', CHECK_ADDRESS)],
  [/^(ENOTFOUND|EAI_)/, cause('host not found', CHECK_ADDRESS)],
  [/^E(HOST|NET)UNREACH|^ETIMEDOUT|timeout/i, NO_ANSWER],
];

export function causeOf(error: Error & { code?: unknown }): Cause {
  const known = CAUSES.find(([pattern]) => pattern.test(`${String(error.code)} ${error.message}`));
  return known?.[1] ?? cause(error.message, CHECK_ADDRESS);
}
