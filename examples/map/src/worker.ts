import { demoAirport } from '@tikrq/datasets';
import { createPlanner } from '@tikrq/planner';
import { expose } from 'comlink';
import './errors.js';

expose(createPlanner(demoAirport()));
