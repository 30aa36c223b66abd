import type { Instruction } from '@tikrq/directions';
import type { Finding, Fix, FixesResult, ImportReport } from '@tikrq/importers';
import { readVenue, TikrqError, type Position, type Venue } from '@tikrq/indoor-graph';
import { createPlanner, type Answer, type Found, type Planner, type Query } from '@tikrq/planner';
import { VenueClock } from '@tikrq/time-model';
import { commonNeeds, wordOf } from '@tikrq/variants';
import type { Language } from '../language/code.js';
import type { Draft } from '../trip/draft.js';
import { Timing } from '../trip/timing.js';
import type { Guidance, Guide } from './guide.js';
import { admit, probe, type Admitted } from './link.js';
import { Narration } from './narration.js';
import { searchUntilAborted } from './planning.js';
import { search } from './search.js';
import type { Said } from './sentences.js';

export interface Opened {
  venue: Venue;
  /** Keywords for buttons. */
  needs: string[];
  /** A trip that comes with the venue. */
  sample?: Query;
  report?: ImportReport;
  /** Those that came with the map, and are in `venue`. */
  fixes?: Fix[];
}

export interface Planned {
  asked: Draft;
  /** None until there is a start, and somewhere to go. */
  answer?: Answer;
  /** For each route. */
  instructions: Instruction[][];
  /** The ends that are known, for a map with no route. */
  markers: Instruction[];
}

interface Open {
  planner: Planner;
  narration: Narration;
  guide?: Guide;
}

/** Everything that may take long. It runs in a worker, and holds one venue, one search and one walk. */
export class Engine {
  private current?: Open;
  private language: Language = 'en';
  /** The venue as it was opened, once fixes are made to it. */
  private unfixed?: Venue;
  /** The lexicon and the grammar, once they have been needed. */
  private sentences?: typeof import('./sentences.js');
  private searching?: AbortController;

  speak(language: Language): void {
    this.language = language;
    if (this.current) this.use(this.current.planner);
  }

  async openDemo(): Promise<Opened> {
    const { demoAirport, demoQuery } = await import('./playground.js');
    return { ...this.open(demoAirport()), sample: demoQuery };
  }

  async openUrl(url: string, name: string): Promise<Opened> {
    // Past the browser's cache, which may keep a file for days where the server does not say.
    const response = await fetch(url, { mode: 'same-origin', cache: 'no-cache' }).catch(() => undefined);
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

  /** A trip with a route to show, for a venue that comes with none. */
  async sample(): Promise<Query> {
    return (await import('./playground.js')).sampleTrip(this.opened.planner);
  }

  /** Plans on the open venue with these fixes from now on, unless one does not fit. */
  async fix(fixes: Fix[]): Promise<FixesResult> {
    const { applyFixes } = await import('./importing.js');
    const { venue } = this.opened.planner;
    const result = applyFixes(this.unfixed ?? venue, JSON.stringify(fixes));
    if (result.warnings.length) return result;
    this.unfixed ??= venue;
    this.use(this.plannerFor(result.venue));
    return result;
  }

  async check(): Promise<Finding[]> {
    const { venue } = this.opened.planner;
    return (await import('./importing.js')).checkVenue(venue);
  }

  async admit(linked: Draft, isVisitor: boolean, now: number): Promise<Admitted> {
    if (!linked.keywords.every((keyword) => this.isOwnWord(wordOf(keyword)))) await this.loadSentences();
    const { planner } = this.opened;
    return admit(planner, linked, new Timing(new VenueClock(planner.venue.timeZone), isVisitor), now);
  }

  /** Ends the search that is under way, whose `plan` then gives nothing. */
  stopPlanning(): void {
    this.searching?.abort();
  }

  /** A search that takes long hands `show` its best plans so far. */
  async plan(asked: Draft, show?: (provisional: Planned) => void): Promise<Planned | undefined> {
    this.stopPlanning();
    const { signal } = (this.searching = new AbortController());
    const { planner, narration } = this.opened;
    const { source, target, keywords } = asked;
    const markers = (ends: { source: Position; target: Position | null }): Instruction[] => [
      ...(source ? [narration.marker('start', ends.source)] : []),
      ...(ends.target ? [narration.marker('arrive', ends.target)] : []),
    ];
    if (!source || (!target && !keywords.length)) {
      // Which of several targets is the nearest depends on the start.
      const isFixed = typeof target !== 'object' || !(target && ('nearest' in target || 'anyOf' in target));
      const ends = probe(planner, { ...(source && { source }), ...(isFixed && { target }), keywords: [] });
      return { asked, instructions: [], markers: markers(ends) };
    }
    const described = (answer: Answer): Planned => {
      const instructions = answer.routes.map((_, route) => narration.directions(answer, route));
      return { asked, answer, instructions, markers: markers(answer) };
    };
    const showSoFar = show && ((provisional: Answer) => show(described(provisional)));
    const answer = await searchUntilAborted(planner, { ...asked, source }, signal, showSoFar);
    return answer && described(answer);
  }

  /** Opening a box starts the lexicon's download. Only text that finds nothing without it waits for it. */
  async search(text: string, limit: number): Promise<Found> {
    const find = (): Found => search(this.opened.planner, this.language, text, limit);
    const loading = this.loadSentences();
    const found = find();
    if (this.sentences || found.places.length || found.needs.length) return found;
    await loading;
    return find();
  }

  /** What some text asks for. Offline before the lexicon was kept, it is one keyword. */
  async read(text: string, departAt: string): Promise<Said> {
    await this.loadSentences();
    if (this.sentences) return this.sentences.readText(this.opened.planner, text, departAt);
    return { query: { keywords: [text] }, unread: [] };
  }

  async startWalk(...from: Parameters<Guide['start']>): Promise<Guidance> {
    return (await this.guide()).start(...from);
  }

  async resumeWalk(...saved: Parameters<Guide['resume']>): Promise<Guidance> {
    // The walk's errands may be words of the lexicon.
    await this.loadSentences();
    return (await this.guide()).resume(...saved);
  }

  async updateWalk(...news: Parameters<Guide['update']>): Promise<Guidance> {
    return (await this.guide()).update(...news);
  }

  async remainingWalk(): Promise<Query> {
    return (await this.guide()).remaining();
  }

  /** The follower is no part of the first load. */
  private async guide(): Promise<Guide> {
    const { opened } = this;
    return (opened.guide ??= new (await import('./guide.js')).Guide(opened.planner, opened.narration));
  }

  private isOwnWord(word: string): boolean {
    const { known, readAs, records } = this.opened.planner.compiled.words.match(word);
    return known && !readAs && records.length > 0;
  }

  private plannerFor(venue: Venue): Planner {
    return createPlanner(venue, { lexicon: this.sentences?.lexicon });
  }

  /** From then on the planner has the lexicon. A walk under way keeps its own. */
  private async loadSentences(): Promise<void> {
    const loaded = this.sentences ?? (await import('./sentences.js').catch(() => undefined));
    if (this.sentences || !loaded) return;
    this.sentences = loaded;
    const { opened } = this;
    opened.planner = this.plannerFor(opened.planner.venue);
    if (opened.guide) opened.guide.planner = opened.planner;
  }

  private get opened(): Open {
    if (!this.current) throw new Error('No venue is open.');
    return this.current;
  }

  private use(planner: Planner): void {
    const narration = new Narration(planner.venue, this.language);
    this.current = { planner, narration };
  }

  /** The old venue stays if the new one is refused. */
  private open(venue: Venue): Opened {
    if (!venue.partitions.length) {
      throw new TikrqError('invalid-venue', 'This venue has no rooms or hallways.', 'Open another map.');
    }
    const planner = this.plannerFor(venue);
    // Throws where the venue has nowhere to stand.
    probe(planner, { keywords: [] });
    this.use(planner);
    this.unfixed = undefined;
    return { venue: planner.venue, needs: commonNeeds(planner.compiled) };
  }
}
