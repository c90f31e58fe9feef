import { AslError } from '../../../grammar/index.js';
import type { CaseRequest } from '../../cases/index.js';
import type { Spec } from '../../link/index.js';
import { breathe, GIVEN_UP, Judge, type KnownDifference } from '../compare/index.js';
import { type CaseOptions, Schedule } from '../generate/index.js';
import {
  buildReport,
  type CommandWords,
  type DiffReport,
  emptyEncodingRecord,
  RecordCollector,
  type RunFacts,
  reportedFindings,
  sealShard,
} from '../report/index.js';
import { requireSequences } from '../sequences/index.js';
import {
  type FeatureOptions,
  hasFixedVectors,
  settleFeatures,
  type Target,
  type TargetDescription,
  TargetFailure,
} from '../targets/index.js';
import { settingsOf } from './settings.js';
import { type Agenda, exhaustiveAgenda, generatedAgenda, replayAgenda, sequenceAgenda, type Task } from './tasks.js';
import { labelOf, type TaskResult, Worker, type WorkOptions } from './worker.js';

export interface RunOptions extends CaseOptions, FeatureOptions, WorkOptions {
  /** Try every pair of lane values, for the instructions that have two inputs of 8 or 16 bits. */
  readonly exhaustive?: boolean;
  /** Test short runs of dependent instructions, instead of single ones. */
  readonly sequences?: boolean;
  /** Run these cases instead of generated ones. */
  readonly replay?: readonly CaseRequest[];
  /** State to leave out of the comparison, such as `fpsr`. */
  readonly ignore?: readonly string[];
  /** Differences that do not fail the run. */
  readonly known?: readonly KnownDifference[];
  /** For the commands that reproduce a case. */
  readonly invocation?: CommandWords;
  /** Called after each task, with how many are done, how many there are, and the new differences so far. */
  readonly onProgress?: (done: number, total: number, differences: number) => void;
}

/** Does one task at a time, here or in a job. Any error but an AslError loses just that task. */
export type Performer = (task: Task) => Promise<TaskResult>;

/** When so many tasks have been lost, the rest would be too. */
const MOST_LOST_TASKS = 5;
/** How far the tasks that a run did not get to are followed, to name their encodings. */
const MOST_LISTED_TASKS = 1_000_000;

/** One comparison of a target with the specification. */
export class DiffRun {
  readonly schedule: Schedule;
  private readonly target: RunFacts['target'];
  private readonly judge: Judge;
  private readonly worker: Worker;
  private readonly recorder = new RecordCollector();

  /** Asks the target what it has, and sets the specification up to match. */
  static async open(spec: Spec, target: Target, options: RunOptions): Promise<DiffRun> {
    const abort = (): void => target.abort?.();
    if (options.signal?.aborted) abort();
    options.signal?.addEventListener('abort', abort);
    try {
      const description = (await target.describe?.()) ?? {};
      if (options.sequences && !options.replay) requireSequences(description);
      return new DiffRun(spec, target, options, description);
    } catch (error) {
      if (!(error instanceof TargetFailure)) throw error;
      const run = new DiffRun(spec, target, options, {});
      if (!options.signal?.aborted) run.recorder.failure = { message: error.message, case: error.request };
      return run;
    }
  }

  private constructor(
    private readonly spec: Spec,
    target: Target,
    private readonly options: RunOptions,
    description: TargetDescription,
  ) {
    const features = settleFeatures(spec, description, options);
    const vl = options.vl ?? (hasFixedVectors(features) ? [128] : undefined);
    this.target = { ...(description.name && { name: description.name }), features };
    // By default an opcode's shape gets too few cases to repay compiling it.
    const engine = options.engine ?? (options.cases === undefined && !options.exhaustive ? 'interp' : 'auto');
    this.schedule = new Schedule(spec, { ...options, vl, engine, without: features.without });
    this.judge = new Judge(spec, this.schedule.machineOptions, target, {
      ignore: options.ignore,
      unjudged: features.unjudged,
      takesSequences: description.sequences,
    });
    this.worker = new Worker(spec, this.schedule, this.judge, options);
  }

  perform(task: Task): Promise<TaskResult> {
    return this.worker.perform(task);
  }

  private makeAgenda(): Agenda {
    const { schedule, options } = this;
    if (options.replay) return replayAgenda(schedule, this.judge.runner, options.replay);
    if (options.sequences) return sequenceAgenda(schedule, options.cases);
    return options.exhaustive ? exhaustiveAgenda(schedule, this.worker.slot) : generatedAgenda(schedule);
  }

  /** The performers work side by side. The report does not depend on which of them did what. */
  async run(performers: readonly Performer[] = [(task) => this.perform(task)]): Promise<DiffReport> {
    const { spec, schedule, options, recorder, target } = this;
    const { known, invocation, shard } = options;
    const agenda = this.makeAgenda();
    const strays = await this.workThrough(agenda, performers);
    if (strays.length > 0) await this.workThrough({ tasks: strays, count: strays.length }, performers);

    const { notes, unselected } = agenda;
    const ignored = this.judge.ignored.labels;
    const record = recorder.finish({ target, ignored, known, invocation, notes, unselected });
    if (!shard) return buildReport(record);
    const settings = settingsOf(spec, schedule, options, record.facts);
    return { ...buildReport(record), shard: sealShard({ ...shard, settings, record }) };
  }

  private markUnfinished({ encoding }: Task, interruptions?: readonly string[]): void {
    const record = { ...emptyEncodingRecord(labelOf(this.spec, this.schedule, encoding)), isUnfinished: true };
    this.recorder.add({ encodings: [record], interruptions });
  }

  /** Gives the further tasks that these have led to. */
  private async workThrough(
    { tasks, count }: Pick<Agenda, 'tasks' | 'count'>,
    performers: readonly Performer[],
  ): Promise<Task[]> {
    const { schedule, recorder } = this;
    const { signal, known = [], onProgress } = this.options;
    const queue = tasks[Symbol.iterator]();
    const left = new Set<number>();
    const strays: Task[] = [];
    let [done, found, lost] = [0, 0, 0];
    const isOver = (): boolean => signal?.aborted === true || recorder.failure !== undefined || lost >= MOST_LOST_TASKS;
    const foundIn = ({ encoding }: Task): number => {
      const record = recorder.recordOf(encoding);
      return record ? reportedFindings(record).filter((finding) => finding.known === undefined).length : 0;
    };

    const attempt = async (task: Task, perform: Performer): Promise<void> => {
      const { name } = schedule.encodings[task.encoding]!;
      try {
        const result = await perform({ ...task, known: known.filter(({ encoding }) => encoding === name) });
        found -= foundIn(task);
        recorder.add(result);
        found += foundIn(task);
        strays.push(...(result.strays ?? []));
        if (result.isLast) left.add(task.encoding);
      } catch (error) {
        lost += error instanceof AslError ? MOST_LOST_TASKS : 1;
        if (error instanceof AslError) throw error;
        const cause = error instanceof Error ? error.message : String(error);
        this.markUnfinished(task, signal?.aborted ? [] : [`the work on ${name} was lost: ${cause}`]);
      }
    };
    const work = async (perform: Performer): Promise<void> => {
      while (!isOver()) {
        const { done: isEmpty, value: task } = queue.next();
        if (isEmpty) return;
        if (!left.has(task.encoding)) await attempt(task, perform);
        else if (!('sweep' in task)) this.recordGivenUp(task);
        onProgress?.(++done, count, found);
        await breathe();
      }
    };
    await Promise.all(performers.map(work));

    for (let next = queue.next(), listed = 0; !next.done && listed++ < MOST_LISTED_TASKS; next = queue.next())
      this.markUnfinished(next.value);
    if (signal?.aborted) {
      const reason = typeof signal.reason === 'string' ? signal.reason : 'the run was stopped';
      recorder.add({ encodings: [], interruptions: [reason] });
    }
    return isOver() ? [] : strays.sort((a, b) => a.first - b.first);
  }

  private recordGivenUp(task: Task): void {
    const record = emptyEncodingRecord(labelOf(this.spec, this.schedule, task.encoding));
    record.tally.skipped[GIVEN_UP] = 'requests' in task ? task.requests.length : task.count;
    this.recorder.add({ encodings: [record] });
  }
}
