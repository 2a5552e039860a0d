import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { addressText } from '../../nodes/broker/address';
import { machineTimeZone } from '../../nodes/shared/input';
import { toError } from '../../src/model/result';
import { SECOND } from '../../src/model/time';
import { startBroker, subscribe } from './broker';
import { flowOf, PROBLEMS_NODE, PUBLISH_NODE, TOPICS } from './flow';
import { deploy, send, startNodeRed, watch } from './node-red';
import { type Options, readOptions, USAGE } from './options';
import { live } from './programs/live';
import { madeUpDay } from './programs/made-up-day';
import type { Program } from './programs/program';
import { replay } from './programs/replay';
import { Transcript } from './transcript';

const PATIENCE = 30 * SECOND;

/** Runs until it is stopped, and gives the exit code. All runs in this process, so all ends with it. */
export async function main(args: string[]): Promise<number> {
  const demo = new Demo();
  try {
    await Promise.race([demo.run(readOptions(args, process.env)), interruption()]);
    return 0;
  } catch (thrown) {
    console.error(toError(thrown).message);
    return 1;
  } finally {
    await demo.stop();
  }
}

/** Ctrl-C, a kill, a closed terminal, or a closed pipe. The listeners stay, as npm passes Ctrl-C on a second time. */
function interruption(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
    process.stdout.on('error', resolve);
    // A kill of npm alone ends the shell between us, which does not pass it on.
    const parent = process.ppid;
    setInterval(() => process.ppid !== parent && resolve(null), SECOND);
  });
}

async function until(isSo: () => boolean, failure: string): Promise<void> {
  for (const start = performance.now(); !isSo(); await sleep(20)) {
    if (performance.now() - start > PATIENCE) throw new Error(failure);
  }
}

class Demo {
  private readonly zone = machineTimeZone();
  private readonly transcript = new Transcript(this.zone);
  private isDeployed = false;

  async run(options: Options): Promise<void> {
    if (options.help) return console.log(USAGE);
    const program = this.programOf(options);
    await this.setUp(program, options);
    await this.play(program);
    if (options.exit) return;
    console.log('\nThe editor and the dashboard stay open. Ctrl-C stops everything.');
    await once(process, 'exit');
  }

  /** Deleting the nodes makes them clear their topics, so that nothing of the demo stays on the user's broker. */
  async stop(): Promise<void> {
    if (this.isDeployed) await Promise.race([deploy([]), sleep(5 * SECOND)]);
  }

  private programOf(options: Options): Program {
    if (options.replay !== null) return replay(options.replay, this.zone);
    return options.location ? live(options.location) : madeUpDay(this.zone);
  }

  private async setUp(program: Program, options: Options): Promise<void> {
    const { transcript } = this;
    const broker = options.broker ?? (await startBroker(options.brokerPort));
    const subscriber = await subscribe(broker, `${TOPICS}/#`);
    subscriber.on('message', (topic, payload, { retain }) => {
      if (!retain) transcript.onReceived(topic, payload.toString());
    });
    const editor = await startNodeRed(options.port);
    watch(PUBLISH_NODE, (message) => transcript.onSummary(message));
    watch(PROBLEMS_NODE, (message) => transcript.onProblem(message));
    await deploy(flowOf(program, broker));
    this.isDeployed = true;
    await until(() => transcript.isConnected, `Nothing arrives. Check that the broker allows ${TOPICS}/#.`);

    console.log(`Editor     ${editor}/`);
    console.log(`Dashboard  ${editor}/dashboard/weather`);
    console.log(
      `Broker     ${addressText(broker.address)}, topics ${TOPICS}/# (cleared when the demo stops)`,
    );
  }

  private async play(program: Program): Promise<void> {
    const { transcript } = this;
    console.log(`\n${program.introduction}`);
    console.log(`An MQTT subscriber receives these codes (times in ${this.zone}):\n`);
    transcript.begin();
    await program.play(send);
    // The last messages are still on their way through the flow.
    await sleep(SECOND / 4);
    const hasFailed = (): boolean => transcript.problems > 0 && !transcript.hasWeather;
    await until(() => transcript.isUpToDate || hasFailed(), 'The weather did not reach the subscriber.');
    if (hasFailed()) throw new Error('No weather could be read. Mend the cause above, and start again.');
    transcript.printSample();
    const problems = transcript.problems > 0 ? `; inputs left out: ${transcript.problems}` : '';
    console.log(`\nDone. Codes received: ${transcript.codes}${problems}.`);
  }
}
