import { join } from 'node:path';
import { findProgram, run } from './processes';

/** Paths of PEM files: a new authority's certificate, and the certificate and key that it gave 127.0.0.1. */
export interface Certificates {
  ca: string;
  cert: string;
  key: string;
}

export async function createCertificates(folder: string): Promise<Certificates> {
  const [ca, caKey, cert, key] = ['ca.crt', 'ca.key', 'server.crt', 'server.key'].map((file) =>
    join(folder, file),
  );
  const openssl = findProgram('openssl');
  const request = 'req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1'.split(' ');
  await run(openssl, [...request, '-subj', '/CN=Test authority', '-out', ca, '-keyout', caKey]);
  const signed = ['-CA', ca, '-CAkey', caKey, '-addext', 'basicConstraints=CA:FALSE'];
  const names = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=IP:127.0.0.1,DNS:localhost'];
  await run(openssl, [...request, ...signed, ...names, '-out', cert, '-keyout', key]);
  return { ca, cert, key };
}
