import { EDITOR_FILE, type Step } from '../protocol.js';
import { byId, element } from './dom.js';
import type { Editor } from './editor.js';
import type { EngineClient } from './engine-client.js';

/** Moves through the steps of the latest run. The place after the last step is the end of the run. */
export class Stepper {
  private readonly slider = byId<HTMLInputElement>('position');
  private end = 0;
  private position = 0;

  constructor(
    private readonly engine: EngineClient,
    private readonly editor: Editor,
  ) {
    const moves = { first: -Infinity, back: -1, forward: 1, last: Infinity };
    for (const [id, distance] of Object.entries(moves)) byId(id).onclick = (): void => this.move(distance);
    this.slider.oninput = (): void => void this.goTo(Number(this.slider.value));
  }

  /** Going forward from the end starts again, so that one button walks through a run that has just finished. */
  move(distance: number): void {
    const restarts = distance === 1 && this.position === this.end;
    void this.goTo(restarts ? 0 : Math.max(0, Math.min(this.position + distance, this.end)));
  }

  /** Keeps the place if the new run is as long as the last, as it is after most changes to a lane. */
  reset(stepCount: number): void {
    const position = stepCount === this.end ? this.position : stepCount;
    this.end = stepCount;
    this.slider.max = String(stepCount);
    void this.goTo(position);
  }

  private async goTo(position: number): Promise<void> {
    this.position = position;
    this.slider.value = String(position);
    const step = await this.engine.call('step', position);
    if (position === this.position) this.show(step ?? { effects: [], variables: [] });
  }

  private show({ location, routine, effects, variables }: Step): void {
    const isInEditor = location?.file === EDITOR_FILE;
    const place =
      location && `${isInEditor ? 'line ' : `${location.file}:`}${location.line}${routine ? `, in ${routine}` : ''}`;
    const label = place
      ? `Step ${this.position + 1} of ${this.end}, ${place}`
      : `End of the run, after ${this.end} steps`;
    byId('step-label').textContent = this.slider.ariaValueText = label;
    byId('step-code').textContent = location?.sourceLine.trim() ?? '';
    byId('step-effects').textContent = effects.length > 0 ? `→ ${effects.join(', ')}` : '';
    byId('variables').replaceChildren(
      ...variables.map(({ name, text, isNew }) =>
        element('div', { className: isNew ? 'new' : '' }, element('dt', {}, name), element('dd', {}, text)),
      ),
    );
    this.editor.markLines('current-line', isInEditor ? [location.line] : []);
  }
}
