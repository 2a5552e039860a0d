import { isFields } from '../providers/tools/values';
import { checkSize } from '../providers/tools/limits';

/** From a Buffer, an ArrayBuffer, or a Buffer that went through JSON; null for anything else. */
export function bytesOf(input: unknown): Uint8Array | null {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (!isFields(input) || input.type !== 'Buffer' || !Array.isArray(input.data)) return null;
  checkSize(input.data.length);
  return Uint8Array.from(input.data, (byte) => (typeof byte === 'number' ? byte : 0));
}

export function textOfBytes(bytes: Uint8Array): string {
  checkSize(bytes.length);
  const [first, second] = bytes;
  if (first === 0x1f && second === 0x8b)
    throw new Error('The message is compressed. Unzip it first, or ask for it without gzip.');
  // Without a byte-order mark, UTF-16 shows by the zero half of its first letter.
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  const text = new TextDecoder().decode(bytes);
  // One sound letter beyond ASCII shows that it is UTF-8, even beside a damaged byte.
  if (!text.includes('\uFFFD') || /[\u00A0-\uFFFC]/.test(text)) return text;
  // Unless it is streaming, Node 20 takes this encoding for Latin-1, and loses œ and curly quotes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}
