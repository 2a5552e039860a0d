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

/** Tried in turn on an error's code and message. The bare numbers are MQTT's reason codes. */
const CAUSES: readonly (readonly [pattern: RegExp, text: string, remedy: string])[] = [
  [/^(4|134) /, 'wrong user name or password', 'Enter them in the broker node.'],
  [/^(5|135) /, 'not authorized: check user name and password', 'Enter them in the broker node.'],
  [/^(1|132) /, 'MQTT version refused', 'Choose the other version in the broker node.'],
  [/^(2|133) /, 'client id refused', 'Set another in the broker node.'],
  [/^ERR_TLS_CERT_ALTNAME/, 'certificate is for another host', 'Use the name that it was issued to.'],
  [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID)/,
    'certificate is out of date',
    "Renew it, or set this machine's clock.",
  ],
  [
    /^\w*(SELF_SIGNED|UNABLE_TO_|CERT_|INVALID_CA)/,
    'certificate not trusted',
    "Add its authority's certificate under TLS.",
  ],
  [/^ERR_OSSL/, 'TLS key or certificate unreadable', 'Check the files and the passphrase under TLS.'],
  [/^(ERR_SSL|EPROTO)/, 'TLS handshake failed', CLOSED.remedy],
  [/^(ECONNRESET|EPIPE)/, CLOSED.text, CLOSED.remedy],
  [/^ECONNREFUSED/, 'connection refused', CHECK_ADDRESS],
  [/^(ENOTFOUND|EAI_)/, 'host not found', CHECK_ADDRESS],
  [/^E(HOST|NET)UNREACH|^ETIMEDOUT|timeout/i, 'no answer', CHECK_ADDRESS],
];

export function causeOf(error: Error & { code?: unknown }): Cause {
  const known = CAUSES.find(([pattern]) => pattern.test(`${String(error.code)} ${error.message}`));
  return known ? { text: known[1], remedy: known[2] } : { text: error.message, remedy: CHECK_ADDRESS };
}
