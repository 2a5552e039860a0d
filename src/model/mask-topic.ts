/** Some bridges put a station's key into their topics. */
const LONG_TOKEN = /[a-z\d]{24}/i;

/** Replaces each level of a topic that looks like a secret. */
export function maskTopic(topic: string, mask: (level: string) => string): string {
  if (!LONG_TOKEN.test(topic)) return topic;
  return topic
    .split('/')
    .map((level) => (/\d/.test(LONG_TOKEN.exec(level)?.[0] ?? '') ? mask(level) : level))
    .join('/');
}
