import type { IClientOptions } from 'mqtt';
import { type Cause, CLOSED, NO_QOS_1, NO_QOS_1_OR_RETAIN, NO_RETAIN } from './causes';

/**
 * The last will of each attempt to connect. A broker without QoS 1 or retained messages refuses a will that has
 * them. Over MQTT 5 it says which, and the next will does without. Over 3.1.1 it only closes the connection, so
 * a probe, which is an attempt with no will, shows whether the will was the reason.
 */
export class LastWill {
  private qos: 0 | 1 = 1;
  private retain = true;
  private probe: 'none' | 'due' | 'accepted' | 'passed' = 'none';

  constructor(
    private readonly topic: string,
    private readonly isMqtt5: boolean,
  ) {}

  /** Undefined for a probe, which is to be ended as soon as it is accepted. */
  next(): IClientOptions['will'] {
    const { topic, qos, retain } = this;
    return this.probe === 'due' ? undefined : { topic, payload: 'offline', qos, retain };
  }

  /** The broker may be set up differently by the next time, so each outage starts afresh. */
  onAccepted(): void {
    this.probe = this.probe === 'due' ? 'accepted' : 'none';
    this.qos = 1;
    this.retain = true;
  }

  /** What to tell the user of an attempt that gave no connection, or null if the next one may do better. */
  onFailure(cause: Cause): Cause | null {
    if (cause === NO_QOS_1 && this.qos === 1) this.qos = 0;
    else if (cause === NO_RETAIN && this.retain) this.retain = false;
    else if (this.probe === 'accepted') this.probe = 'passed';
    else if (cause === CLOSED && this.probe === 'passed') return NO_QOS_1_OR_RETAIN;
    else {
      this.probe = cause === CLOSED && !this.isMqtt5 && this.probe === 'none' ? 'due' : 'none';
      return cause;
    }
    return null;
  }
}
