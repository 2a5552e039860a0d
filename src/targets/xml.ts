/** Characters that XML cannot hold, even as references. */
const FORBIDDEN = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const MARKUP_OR_NOT_ASCII = /["&'<>]|[^ -~]/gu;

/** Text for an element or an attribute, in plain ASCII, so that it reads the same in every encoding. */
export function escapeXml(text: string): string {
  return text
    .replace(FORBIDDEN, '\uFFFD')
    .replace(MARKUP_OR_NOT_ASCII, (character) => `&#${character.codePointAt(0)};`);
}
