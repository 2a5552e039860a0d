import type { Report } from '../model/report';
import { defaultSource, PLAIN_SOURCE } from '../model/source-name';
import { assemble } from './assemble';
import { checkedReport, isReportLike } from '../providers/own/report';
import type { Provider, Reading } from '../providers/tools/provider';
import { PROVIDERS } from '../providers';
import { readDevice } from '../providers/sensors/devices';
import { readPlainObject } from '../providers/sensors/plain-object';
import { readTopicValue } from '../providers/sensors/topics';
import { SERVICES } from '../providers/services';
import { type Fields, isFields, textOf } from '../providers/tools/values';
import type { Context } from './context';
import { decode } from './decode';
import { isFailedStatus, readFailedRequest } from './http';
import { checkData } from '../providers/tools/limits';
import { dataRefusal, throwIfFailure, throwIfPart } from './refusals';

/** A message may be the payload of another, down to this depth. */
const MOST_NESTED_MESSAGES = 3;

const MESSAGE_READERS = PROVIDERS.filter((provider) => 'readMessage' in provider);
const TEXT_READERS = PROVIDERS.filter((provider) => 'readText' in provider);

/** Throws an Error that names the cause and the remedy. */
export function readInput(input: unknown, context: Context): Report {
  return new Dispatch(context).input(input);
}

/** Finds the reader for one input. */
class Dispatch {
  private messageCount = 0;

  constructor(private readonly context: Context) {}

  input(input: unknown): Report {
    const value = decode(input);
    return isMessage(value) ? this.message(value) : this.payload(value);
  }

  /** Only what is read is judged: a message may carry cyclic objects, such as an HTTP request. */
  private message(message: Fields): Report {
    this.messageCount++;
    const { payload, statusCode } = message;
    this.context.topic = textOf(message.topic) ?? this.context.topic;
    if (!isFailedStatus(statusCode)) return this.payload(decode(payload), message);
    return readFailedRequest(statusCode, payload, (body) =>
      typeof body === 'object' && body !== null
        ? this.payload(body, message)
        : this.readWholeMessage(body, message),
    );
  }

  /** From a node that puts more beside the payload than in it. */
  private readWholeMessage(payload: unknown, message: Fields): Report | null {
    const decoded = payload === message.payload ? message : { ...message, payload };
    for (const provider of MESSAGE_READERS) {
      const reading = provider.readMessage?.(decoded, this.context);
      if (reading) return this.report(reading, provider);
    }
    return null;
  }

  private payload(payload: unknown, message?: Fields): Report {
    if (isReportLike(payload)) return checkedReport(payload, this.context.settings.source);
    if (typeof payload === 'object') checkData(payload);
    const ofNode = message && this.readWholeMessage(payload, message);
    if (ofNode) return ofNode;
    const named = this.context.topic && readTopicValue(payload, this.context.topic, this.context);
    if (named) return this.report(named, null);
    if (typeof payload === 'string') return this.text(payload);
    if (typeof payload === 'number' || payload === null) return this.text(String(payload ?? ''));
    return this.data(payload);
  }

  private text(text: string): Report {
    const { context } = this;
    for (const provider of TEXT_READERS) {
      const reading = provider.readText?.(text, context);
      if (reading) return this.report(reading, provider);
    }
    const weather = context.meaningOf(text);
    if (!weather) throw context.refusalOf(text);
    if (text === '') context.warn('The message is empty. Check the source.');
    return this.report({ current: { weather } }, context.settings.provider);
  }

  private data(data: unknown): Report {
    const { context } = this;
    const chosen = context.settings.provider;
    for (const provider of chosen ? new Set([chosen, ...PROVIDERS]) : PROVIDERS) {
      throwIfFailure(provider, data);
      const reading = provider.read?.(data, context);
      if (reading) return this.report(reading, provider);
    }
    // A whole message that was sent on as the payload of another.
    if (isMessage(data) && this.messageCount < MOST_NESTED_MESSAGES) return this.message(data);
    if (!isFields(data)) throw dataRefusal(data);
    const ofDevice = readDevice(data, context);
    if (!ofDevice) throwIfPart(data);
    const reading = ofDevice ?? readPlainObject(data, context);
    if (!reading) throw dataRefusal(data);
    return this.report(reading, chosen, textOf(data.source));
  }

  private report(reading: Reading, provider: Provider | null, name: string | null = null): Report {
    const { source, host } = this.context.settings;
    const sender =
      source ?? name ?? defaultSource(provider?.id ?? PLAIN_SOURCE, reading.station, host.nodeId);
    if (provider && SERVICES.includes(provider)) reading.isEstimate ??= true;
    return assemble(reading, sender, this.context);
  }
}

function isMessage(value: unknown): value is Fields {
  return isFields(value) && 'payload' in value;
}
