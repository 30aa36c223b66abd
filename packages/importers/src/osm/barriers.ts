/** What a kind of barrier means to a walker, unless its other tags say otherwise. */
export interface Barrier {
  /** `step`: on foot only. `none`: nobody passes. */
  passing: 'free' | 'step' | 'none';
  /** A way through a wall, and no mere obstacle. */
  isGate?: boolean;
  /** A wall, where it is drawn as a line. */
  isWall?: boolean;
  checkpoint?: 'ticket' | 'security';
}

const KINDS: [values: string, barrier: Barrier][] = [
  [
    'door gate entrance sliding_gate swing_gate wicket_gate hampshire_gate bump_gate city_gate sally_port',
    { passing: 'free', isGate: true },
  ],
  ['turnstile full-height_turnstile kissing_gate stile horse_stile', { passing: 'step', isGate: true }],
  ['ticket_barrier ticket_gate fare_gate faregate', { passing: 'free', isGate: true, checkpoint: 'ticket' }],
  [
    'checkpoint security security_control border_control',
    { passing: 'free', isGate: true, checkpoint: 'security' },
  ],
  [
    'no bollard block lift_gate height_restrictor toll_booth bus_trap sump_buster spikes wedge coupure arch',
    { passing: 'free' },
  ],
  ['kerb step cycle_barrier motorcycle_barrier cattle_grid delineator_kerb', { passing: 'step' }],
  ['planter jersey_barrier', { passing: 'free', isWall: true }],
  ['chain rope log bar barrier_board', { passing: 'step', isWall: true }],
  [
    'wall fence retaining_wall city_wall hedge handrail railing guard_rail glass_wall cable_barrier ditch debris tyres',
    { passing: 'none', isWall: true },
  ],
];

const BY_VALUE = new Map(
  KINDS.flatMap(([values, barrier]) => values.split(' ').map((value) => [value, barrier] as const)),
);

export const UNKNOWN_BARRIER: Barrier = { passing: 'none', isWall: true };

/** The barriers that a `barrier` value lists. */
export function barriersIn(value: string | undefined): Barrier[] {
  return value?.split(';').map((one) => BY_VALUE.get(one.trim()) ?? UNKNOWN_BARRIER) ?? [];
}
