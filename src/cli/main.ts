// The command line's entry. The commands are in the groups and the order of `asl --help`.

import {
  defineBatch,
  defineCheck,
  defineDiff,
  defineEmulate,
  defineEval,
  defineExec,
  defineGet,
  defineHeader,
  defineImport,
  defineList,
  defineMerge,
  defineMutate,
  definePlayground,
  defineRepl,
  defineRun,
  defineSelftest,
  defineShow,
  defineUse,
  defineVectors,
} from './commands/index.js';
import { runCommandLine } from './program.js';

runCommandLine({
  'Run the specification:': {
    run: defineRun,
    eval: defineEval,
    batch: defineBatch,
    emulate: defineEmulate,
    exec: defineExec,
    repl: defineRepl,
    playground: definePlayground,
    get: defineGet,
    use: defineUse,
    selftest: defineSelftest,
    list: defineList,
    show: defineShow,
  },
  'Test an implementation:': {
    diff: defineDiff,
    header: defineHeader,
    merge: defineMerge,
    vectors: defineVectors,
    mutate: defineMutate,
  },
  'Add an instruction:': {
    import: defineImport,
    check: defineCheck,
  },
});
