import { TikrqError, type Place, type Planner } from '@tikrq/planner';
import { wrap } from 'comlink';
import './errors.js';

const planner = wrap<Planner>(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
const [form] = document.forms;
const [output] = document.getElementsByTagName('output');

/** A name, or `x,y` on level 1. */
function placeOf(text: string): Place {
  const [x, y] = text.split(',').map(Number);
  return Number.isFinite(x + y) ? { level: '1', x, y } : text;
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  try {
    const { routes } = await planner.plan({
      source: placeOf(form.source.value),
      keywords: [form.need.value],
    });
    output.value = routes.length
      ? `${routes[0].stops[0].name}, ${Math.round(routes[0].distance)} m`
      : 'No route';
  } catch (error) {
    if (!(error instanceof TikrqError)) throw error;
    output.value = `${error.code}: ${error.nearest ? `start in ${error.nearest.partition} instead` : error.message}`;
  }
});
