import type { LaneOrigin, Report, Row } from '../protocol.js';
import { byId, element, redraw } from './dom.js';
import type { Editor } from './editor.js';
import type { EngineClient } from './engine-client.js';
import { inputRow, type LaneActions, laneId, laneName, type Notation, resultRow } from './lanes.js';

const HINT = 'Select a result lane to see where it came from.';

/** Adjacent lanes are named by their first and last. */
function describeLanes(row: Row, lanes: readonly number[]): string[] {
  const firsts = lanes.filter((lane, index) => lanes[index - 1] !== lane - 1);
  const lasts = lanes.filter((lane, index) => lanes[index + 1] !== lane + 1);
  return firsts.map((first, index) =>
    first === lasts[index] ? laneName(row, first) : `${laneName(row, first)} to ${laneName(row, lasts[index]!)}`,
  );
}

/** The inputs and results of the latest run, and the sources of the selected lane. */
export class RegisterPanel {
  private report: Report | undefined;
  private selected: { readonly key: string; readonly lane: number } | undefined;
  private readonly actions: LaneActions;
  private readonly notation = byId<HTMLSelectElement>('notation');

  constructor(
    private readonly engine: EngineClient,
    private readonly editor: Editor,
    actions: Pick<LaneActions, 'edit' | 'arrange'>,
  ) {
    this.actions = {
      ...actions,
      refuse: (message) => byId('input-error').replaceChildren(message),
      select: ({ key }, lane) => {
        const isSame = this.selected?.key === key && this.selected.lane === lane;
        this.selected = isSame ? undefined : { key, lane };
        void this.showOrigin();
      },
    };
    this.notation.onchange = (): void => this.report && this.show(this.report);
  }

  show(report: Report): void {
    this.report = report;
    const notation = (this.notation.value || (report.usesFloats ? 'float' : 'signed')) as Notation;
    const draw = (id: string, rows: HTMLElement[], absence: string): void =>
      redraw(byId(id), rows.length > 0 ? rows : [element('p', { className: 'hint' }, absence)]);
    draw(
      'inputs',
      report.inputs.map((row) => inputRow(row, notation, this.actions)),
      'No register was read.',
    );
    draw(
      'results',
      report.results.map((row) => resultRow(row, notation, this.actions)),
      'Nothing was written.',
    );
    if (!document.querySelector('#inputs [aria-invalid=true]')) this.actions.refuse('');
    void this.showOrigin();
  }

  private async showOrigin(): Promise<void> {
    const { selected, report } = this;
    const origin = selected && (await this.engine.call('origin', selected.key, selected.lane));
    if (selected !== this.selected || report !== this.report || !report) return;
    for (const lane of document.querySelectorAll('.lane.source')) lane.classList.remove('source');
    const selectedId = selected && laneId(selected.key, selected.lane);
    for (const lane of byId('results').querySelectorAll('.lane')) lane.ariaPressed = String(lane.id === selectedId);
    for (const [key, lanes] of Object.entries(origin?.lanes ?? {})) {
      for (const lane of lanes) byId(laneId(key, lane))?.parentElement?.classList.add('source');
    }
    this.editor.markLines('source-line', origin?.lines ?? []);
    const row = report.results.find(({ key }) => key === selected?.key);
    const hint = report.results.length > 0 ? HINT : '';
    byId('origin').textContent = selected && origin && row ? describeOrigin(report, row, selected.lane, origin) : hint;
  }
}

function describeOrigin({ inputs }: Report, row: Row, lane: number, { lanes, lines }: LaneOrigin): string {
  const sources = inputs.flatMap((input) => describeLanes(input, lanes[input.key] ?? []));
  const from = sources.length > 0 ? `came from ${sources.join(', ')}` : 'depends on no input';
  const through =
    lines.length > 0
      ? `, through line${lines.length > 1 ? 's' : ''} ${lines.toSorted((a, b) => a - b).join(', ')}`
      : '';
  return `${laneName(row, lane)} ${from}${through}.${row.lanes[lane]?.saturated ? ' It saturated on the way.' : ''}`;
}
