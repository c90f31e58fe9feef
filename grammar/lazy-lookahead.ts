import { type BaseParser, type ILookaheadStrategy, type IOrAlt, LLkLookaheadStrategy } from 'chevrotain';

type AlternationOptions = Parameters<ILookaheadStrategy['buildLookaheadForAlternation']>[0];
type OptionalOptions = Parameters<ILookaheadStrategy['buildLookaheadForOptional']>[0];

/** Works out each decision's lookahead when it is first met. A short run meets few, and start-up is much of its time. */
export class LazyLookahead extends LLkLookaheadStrategy {
  override buildLookaheadForAlternation(
    options: AlternationOptions,
  ): (this: BaseParser, alternatives?: IOrAlt<unknown>[]) => number | undefined {
    const build = (): ReturnType<ILookaheadStrategy['buildLookaheadForAlternation']> =>
      super.buildLookaheadForAlternation(options);
    let decide: ReturnType<typeof build> | undefined;
    return function (alternatives) {
      decide ??= build();
      return decide.call(this, alternatives);
    };
  }

  override buildLookaheadForOptional(options: OptionalOptions): (this: BaseParser) => boolean {
    const build = (): ((this: BaseParser) => boolean) => super.buildLookaheadForOptional(options);
    let decide: ReturnType<typeof build> | undefined;
    return function () {
      decide ??= build();
      return decide.call(this);
    };
  }
}
