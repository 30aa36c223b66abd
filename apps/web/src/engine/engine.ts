import { demoAirport, demoQuery } from '@tikrq/datasets';
import { directions, type Instruction } from '@tikrq/directions';
import type { Finding, Fix, FixesResult, ImportReport } from '@tikrq/importers';
import { readVenue, TikrqError, type Venue } from '@tikrq/indoor-graph';
import {
  createPlanner,
  type Answer,
  type Found,
  type Planner,
  type Query,
  type Session,
} from '@tikrq/planner';
import { changeBetween } from '../state/query.js';
import { firstQuery } from './first-query.js';

export interface Opened {
  venue: Venue;
  /** A query to begin with. */
  query: Query;
  report?: ImportReport;
  /** Those that came with the map, and are in `venue`. */
  fixes?: Fix[];
}

export interface Planned {
  query: Query;
  answer: Answer;
  /** For each route. */
  instructions: Instruction[][];
}

/** Everything that may take long. It runs in a worker, and holds one venue and one session. */
export class Engine {
  private current?: Planner;
  private session?: Session;
  /** The venue as it was opened, once fixes are made to it. */
  private unfixed?: Venue;

  openDemo(): Opened {
    return this.open(demoAirport(), demoQuery);
  }

  async openUrl(url: string, name: string): Promise<Opened> {
    const response = await fetch(url, { mode: 'same-origin' }).catch(() => undefined);
    if (!response?.ok) {
      const problem = `The venue could not be fetched${response ? ` (HTTP ${response.status})` : ''}.`;
      throw new TikrqError('file-error', problem, 'Check the address, or open the file.', { file: name });
    }
    return this.open(readVenue(new Uint8Array(await response.arrayBuffer()), name));
  }

  async openFiles(files: readonly File[]): Promise<Opened> {
    const { venue, ...rest } = await (await import('./importing.js')).importFiles(files);
    return { ...this.open(venue), ...rest };
  }

  /** Plans on the open venue with these fixes from now on, unless one does not fit. */
  async fix(fixes: Fix[]): Promise<FixesResult> {
    const { applyFixes } = await import('./importing.js');
    const result = applyFixes(this.unfixed ?? this.planner.venue, JSON.stringify(fixes));
    if (result.warnings.length) return result;
    this.unfixed ??= this.planner.venue;
    this.current = createPlanner(result.venue);
    this.session = undefined;
    return result;
  }

  /** Each query after the first is a change to the session, which reuses what it can. */
  plan(query: Query): Planned {
    const { planner } = this;
    this.session?.update(changeBetween(this.session.query, query));
    const { answer } = (this.session ??= planner.session(query));
    const instructions = answer.routes.map((_, route) => directions(planner.venue, answer, { route }));
    return { query, answer, instructions };
  }

  /** Before anything is typed, the places are a directory. */
  search(text: string, limit: number): Found {
    const found = this.planner.search(text, limit);
    if (text.trim()) return found;
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    const places = this.planner
      .places()
      .sort((a, b) => compare(a.name ?? a.category ?? '', b.name ?? b.category ?? ''));
    return { ...found, places: places.slice(0, limit) };
  }

  async check(): Promise<Finding[]> {
    const { venue } = this.planner;
    return (await import('./importing.js')).checkVenue(venue);
  }

  private get planner(): Planner {
    if (!this.current) throw new Error('No venue is open.');
    return this.current;
  }

  /** The old venue stays if the new one is refused. */
  private open(venue: Venue, query?: Query): Opened {
    if (!venue.partitions.length) {
      throw new TikrqError('invalid-venue', 'This venue has no rooms or hallways.', 'Open another map.');
    }
    const planner = createPlanner(venue);
    const opened = { venue: planner.venue, query: query ?? firstQuery(planner) };
    // Throws where the venue has nowhere to stand.
    planner.plan({ source: opened.query.source, keywords: [] });
    this.current = planner;
    this.unfixed = undefined;
    this.session = undefined;
    return opened;
  }
}
