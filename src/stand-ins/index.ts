/**
 * Lets compiled code call a function of the bundled library in place of one of Arm's, once the two have been shown to
 * agree. The interpreter always runs Arm's text. docs/stand-ins.md gives the rules.
 */

export { reportStandIns, type StandInReport } from './report.js';
export { notingRefusals, withStandIns } from './stand-ins.js';
