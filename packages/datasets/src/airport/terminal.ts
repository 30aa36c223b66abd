import type { Point } from '@tikrq/indoor-graph';
import { rectangle } from '../shapes.js';
import { arc, ellipse, line, trace, type Curve } from './curves.js';
import type { Hall, Plan, Units } from './plan.js';

const ARRIVALS: Hall = { id: 'arrivals-hall', level: '0' };
const RECLAIM: Hall = { id: 'baggage-reclaim', level: '0' };
const CHECK_IN: Hall = { id: 'check-in', level: '1' };
const SECURITY: Hall = { id: 'security', level: '1' };
export const LOUNGE: Hall = { id: 'departure-lounge', level: '1' };
const GALLERY: Hall = { id: 'gallery', level: '2' };
const TERRACE: Hall = { id: 'terrace', level: '2' };

const LIFT = { kind: 'elevator', waitTime: 40, speed: 1 } as const;
const ESCALATOR = { kind: 'escalator', speed: 0.75 } as const;
const ONE_WAY = { oneWay: true };
const QUEUE = { ...ONE_WAY, waitTime: 180 };

const facade: Curve = (t) => [264 * t - 132, 12 - 104 * t * (1 - t)];

/** A row whose front and back walls run east to west. */
function straightRow(plan: Plan, hall: Hall, [west, east]: Point, [front, back]: Point, units: Units): void {
  plan.row(hall, line([west, front], [east, front]), line([west, back], [east, back]), units);
}

// prettier-ignore
function arrivals(plan: Plan): void {
  plan.hall(ARRIVALS, 'Arrivals', [[...trace(facade, 12), [132, 40], [-132, 40]]], { aliases: ['到达大厅'] });
  straightRow(plan, ARRIVALS, [-132, -56], [40, 60], [['Open Road', 24], ['Stow Away', 20], ['Toilets', 12], ['Petal Post', 18]]);
  straightRow(plan, ARRIVALS, [56, 132], [40, 60], [['Welcome Cup', 22], ['Roam Mobile', 22], ['Pantry Express', 32]]);
  plan.room(ARRIVALS, 'ATM', [30, 34]);
  const belts = [-36, -12, 12, 36].map((x) => ellipse([x, 72], 10, 32));
  plan.hall(RECLAIM, 'Baggage reclaim', [rectangle(-56, 40, 56, 104), ...belts]);
  plan.door(RECLAIM, ARRIVALS.id, [0, 40], ONE_WAY);
  plan.oneWayLink({ ...ESCALATOR, name: 'Escalator to baggage reclaim' }, [LOUNGE, [-48, 86]], [RECLAIM, [-48, 98]]);
  plan.oneWayLink({ ...LIFT, name: 'Lift to baggage reclaim' }, [LOUNGE, [50, 88]], [RECLAIM, [50, 88]]);
}

// prettier-ignore
function checkIn(plan: Plan): void {
  const desks = [-92, -62, -32, 32, 62, 92].map((x) => rectangle(x - 3, 10, x + 3, 28));
  const outline: Point[] = [...trace(facade, 12), [132, 40], [-132, 40]];
  plan.hall(CHECK_IN, 'Check-in', [outline, ...desks], { aliases: ['值机', 'Enregistrement'] });
  straightRow(plan, CHECK_IN, [-132, -28], [40, 58], [['Post & Parcel', 24], ['Harbour Bank', 26], ['Aldermere Chemist', 28], ['Toilets', 14], ['Information', 20]]);
  straightRow(plan, CHECK_IN, [28, 132], [40, 58], [['Runway News', 24], ['Crumb & Crust', 26], ['Carry On', 28], ['Globe Exchange', 26]]);
  plan.room(CHECK_IN, 'ATM', [-112, 32]);
  plan.link({ ...LIFT, name: 'Arrivals lift' }, [ARRIVALS, [112, 24]], [CHECK_IN, [112, 24]]);
  plan.oneWayLink({ ...ESCALATOR, name: 'Escalator to check-in' }, [ARRIVALS, [-47, 8]], [CHECK_IN, [-47, 20]]);
  plan.oneWayLink({ ...ESCALATOR, name: 'Escalator to arrivals' }, [CHECK_IN, [47, 20]], [ARRIVALS, [47, 8]]);

  const scanners = [-18, -6, 6, 18].map((x) => rectangle(x - 1.5, 62, x + 1.5, 74));
  plan.hall(SECURITY, 'Security', [rectangle(-28, 40, 28, 80), ...scanners], { aliases: ['安检'] });
  plan.door(CHECK_IN, SECURITY.id, [0, 40], QUEUE);
  plan.door(CHECK_IN, SECURITY.id, [-22, 40], { ...QUEUE, openingHours: '05:00-20:00' });
  plan.door(SECURITY, LOUNGE.id, [0, 80], ONE_WAY);
}

// prettier-ignore
function lounge(plan: Plan): void {
  straightRow(plan, LOUNGE, [-132, -28], [80, 58], [['Toilets', 14], ['Stride', 18], ['Northline', 24], ['WellWay Pharmacy', 26], ['Page Turner', 24]]);
  straightRow(plan, LOUNGE, [28, 132], [80, 58], [['Horizon Duty Free', 42], ['Dew', 16], ['Gadget Gate', 24], ['Cask & Cork', 22]]);
  const east = plan.row(LOUNGE, arc(170, 36.87, 5), arc(194, 36.87, 5), [['Burger Tower', 24], ['Keepsake', 22], ['Cocoa Compass', 22], ['Early Bean', 28]]);
  const west = plan.row(LOUNGE, arc(170, -5, -36.87), arc(194, -5, -36.87), [['Café Éclair', 26], ['Tempo & Gold', 20], ['Silk Meridian', 24], ['Little Pilots', 24]]);
  const outline: Point[] = [[-132, 96], [-132, 80], [132, 80], [132, 96], ...east, ...west];
  plan.hall(LOUNGE, 'Departure lounge', [outline, ellipse([0, 124], 48, 26)], { aliases: ['候机大厅'] });
  plan.room(LOUNGE, 'Squeeze', [-82, 120]);
  plan.room(LOUNGE, 'Shade', [-100, 98]);
  plan.room(LOUNGE, 'Polar Scoop', [84, 122]);
  plan.room(LOUNGE, 'ATM', [100, 96]);
}

// prettier-ignore
function mezzanine(plan: Plan): void {
  straightRow(plan, GALLERY, [-80, 80], [96, 74], [['Cloud Nine Spa', 26], ['Quiet Room', 16], ['Paper Plane', 22], ['Volt & Wire', 26], ['Hush Audio', 20], ['Maison Brume', 22], ['Toilets', 14], ['Jade Leaf', 20]]);
  const north = plan.row(GALLERY, arc(160, 30, -30), arc(186, 30, -30), [['The Layover', 24], ['Sora Sushi', 26], ['Noodle Cloud', 28], ['Trattoria Volare', 32], ['Saffron Route', 26], ['The Hangar Grill', 32]]);
  plan.hall(GALLERY, 'Gallery', [[[-80, 96], [80, 96], ...north], ellipse([0, 126], 60, 32)]);
  const [northEast, northWest] = [north[0], north[north.length - 1]];
  plan.room(GALLERY, 'Altitude Club', [-80, 116], [[-80, 96], northWest, [-104, 122], [-116, 96]]);
  plan.hall(TERRACE, 'Viewing terrace', [[[80, 96], [116, 96], [104, 122], northEast]], { openingHours: '08:00-20:00' });
  plan.door(GALLERY, TERRACE.id, [80, 106], { stepFree: false });
  plan.door(GALLERY, TERRACE.id, [80, 130]);
  plan.oneWayLink({ ...ESCALATOR, name: 'Escalator to the mezzanine' }, [LOUNGE, [-22, 100]], [GALLERY, [-12, 102]]);
  plan.oneWayLink({ ...ESCALATOR, name: 'Escalator to departures' }, [GALLERY, [36, 120]], [LOUNGE, [36, 132]]);
  plan.link({ ...LIFT, name: 'Atrium lift' }, [LOUNGE, [62, 112]], [GALLERY, [62, 112]]);
  plan.link({ kind: 'stairs', name: 'Atrium stairs', lengthPerLevel: 24 }, [LOUNGE, [-58, 112]], [GALLERY, [-58, 122]]);
}

/** The main building: arrivals, then check-in, security and the lounge, then the mezzanine round the atrium. */
export function terminal(plan: Plan): void {
  checkIn(plan);
  lounge(plan);
  mezzanine(plan);
  arrivals(plan);
}
