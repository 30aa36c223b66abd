import { createPlanner } from '@tikrq/planner';
import { demoAirport, demoQuery } from '../io/demo.js';
import { printLines } from '../io/output.js';
import { describePlans } from '../text/answer.js';
import { PROGRAM, routeCommand, withChange } from '../text/command.js';

export function demo(): number {
  const planner = createPlanner(demoAirport());
  const flags = withChange({ from: demoQuery.source, to: demoQuery.target }, demoQuery, demoQuery);
  printLines([
    `${planner.venue.name}: coffee and a charging cable, then the gate.`,
    '',
    `  ${routeCommand(flags)}`,
    '',
    ...describePlans(planner.venue, demoQuery, planner.plan(demoQuery)),
    '',
    `Next: "${PROGRAM} view" shows the map, "${PROGRAM} places" what to ask for, "${PROGRAM} --help" the rest.`,
  ]);
  return 0;
}
