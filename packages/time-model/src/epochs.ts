import type { IndoorGraph } from '@tikrq/indoor-graph';
import type { Network } from './network.js';
import type { OpeningHours, Spell } from './opening-hours.js';
import type { Passages } from './venue-hours.js';

const MOST_EPOCHS = 6;

/** A spell with its own network, which is exact for a way that lies within it. */
interface Epoch extends Spell {
  from: number;
  network: Network;
  /** The doors into the spaces that open as it ends; null if a door opens then. */
  gates?: number[] | null;
}

/** A way that is known without a search: by `first` to the door `gate`, and by `second` from there. */
interface Way {
  arrival: number;
  first: Network;
  gate: number;
  second: Network;
}

/** The epochs that one trip meets. */
export class Epochs {
  /** The gates that all ways have looked at. */
  steps = 0;
  private readonly graph: IndoorGraph;
  private readonly openingHours: OpeningHours;
  private readonly without: (shut: Passages[]) => Network;
  private readonly known: Epoch[] = [];

  constructor(graph: IndoorGraph, openingHours: OpeningHours, without: (shut: Passages[]) => Network) {
    this.graph = graph;
    this.openingHours = openingHours;
    this.without = without;
  }

  /** Undefined once a trip has met so many that searching is cheaper than more tables. */
  at(time: number): Epoch | undefined {
    const { known } = this;
    for (const epoch of known) if (time >= epoch.from && time < epoch.until) return epoch;
    if (known.length === MOST_EPOCHS) return undefined;
    const { shut, until, opening } = this.openingHours.spellAt(time);
    const same = known.find((epoch) => epoch.until === until);
    if (same) return Object.assign(same, { from: time });
    known.push({ from: time, until, opening, shut, network: this.without(shut), gates: undefined });
    return known[known.length - 1];
  }

  /** The fastest way, if tables can tell it; its arrival is infinite from `deadline` on. Undefined if it takes a search. */
  way(from: number, time: number, to: number, deadline: number): Way | undefined {
    const epoch = this.at(time);
    if (!epoch) return undefined;
    const { network, until } = epoch;
    const latest = Math.min(deadline, this.openingHours.horizon);
    const way = { arrival: time + network.time(from, to), first: network, gate: to, second: network };
    if (way.arrival < until) return way;
    if (until >= latest) return { ...way, arrival: Infinity };

    // It ends in a later epoch. Either it uses nothing new, or it goes first to something that opens as this one ends.
    const next = this.at(until);
    const gates = next && this.gatesBetween(epoch, next);
    if (!gates) return undefined;
    this.steps += gates.length;
    let real = false;
    for (const gate of gates) {
      const reached = time + network.time(from, gate);
      const arrival =
        reached < way.arrival ? Math.max(reached, until) + next.network.time(gate, to) : Infinity;
      if (arrival >= way.arrival) continue;
      way.arrival = arrival;
      way.gate = gate;
      real = reached < until;
    }
    if (Math.min(way.arrival, next.until) >= latest) return { ...way, arrival: Infinity };
    // Otherwise this is only a bound: something on the way may have closed by then.
    return real && way.arrival < next.until ? { ...way, second: next.network } : undefined;
  }

  private gatesBetween(epoch: Epoch, next: Epoch): number[] | null {
    if (epoch.gates === undefined) {
      const opened = epoch.shut.filter((group) => !next.shut.includes(group));
      // No network leads up to a shut door, though one may wait at it.
      epoch.gates = opened.some(({ doors }) => doors.length)
        ? null
        : opened.flatMap(({ spaces }) => spaces.flatMap((space) => this.graph.entrances[space]));
    }
    return epoch.gates;
  }
}
