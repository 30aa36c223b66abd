import { describe, expect, it } from 'vitest';
import { summary } from './support.js';

const CASES = {
  'what is behind one is no errand and no end': [
    ["I'm past security, coffee, gate B12 in 15 mins", "coffee | to Gate B12 | in 15 | !I'm past security"],
    [
      "I'm through security and need a coffee, gate B12 in 15 minutes",
      "coffee | to Gate B12 | in 15 | !I'm through security",
    ],
    [
      "I've cleared passport control, coffee, gate B12",
      "coffee | to Gate B12 | !I've cleared passport control",
    ],
    ['just got through security, coffee, gate B12', 'coffee | to Gate B12 | !just got through security'],
    ["I'm just past security, coffee, gate B12", "coffee | to Gate B12 | !I'm just past security"],
    ['Past security, coffee, gate B12', 'coffee | to Gate B12 | !Past security'],
    ['security done, coffee, gate B12', 'coffee | to Gate B12 | !security done'],
    ["j'ai passé la sécurité, un café, porte B12", "café | to Gate B12 | !j'ai passé la sécurité"],
    [
      'Ich bin durch die Sicherheitskontrolle, Kaffee, Gate B12',
      'Kaffee | to Gate B12 | !Ich bin durch die Sicherheitskontrolle',
    ],
    [
      'Ich bin schon durch die Sicherheitskontrolle, Kaffee, Gate B12',
      'Kaffee | to Gate B12 | !Ich bin schon durch die Sicherheitskontrolle',
    ],
    [
      'Ich habe die Sicherheitskontrolle hinter mir, Kaffee, Gate B12',
      'Kaffee | to Gate B12 | !Ich habe die Sicherheitskontrolle hinter mir',
    ],
    ['我已经过了安检，买咖啡，去B12登机口', '咖啡 | to Gate B12 | !我已经过了安检'],
    ['过完安检买咖啡，去B12登机口', '咖啡 | to Gate B12 | !过完安检'],
    ['I need to go through security, coffee, gate B12', 'security | coffee | to Gate B12'],
    ["I'm going to security, coffee, gate B12", 'security | coffee | to Gate B12'],
    ['je dois passer la sécurité, un café, porte B12', 'sécurité | café | to Gate B12'],
    ['je passe la sécurité, un café, porte B12', 'sécurité | café | to Gate B12'],
    ["I'm at security, coffee, gate B12", 'from Security | coffee | to Gate B12'],
    ['coffee, then security', 'coffee | to Security'],
    ['security', 'security'],
    ['je suis passé à la pharmacie, un café', 'café | !je suis passé à la pharmacie'],
    ['walk past the pharmacy, gate B12', 'pharmacy | to Gate B12'],
  ],
  'a gate that has changed': [
    ['gate changed from B12 to C2, coffee', 'coffee | to Gate C2 | !changed from B12'],
    ['gate change: from B12 to C2, coffee', 'coffee | to Gate C2 | !gate change | !from B12'],
    ['coffee, gate B12, changed to C2', 'coffee | to Gate C2 | !gate B12 | !changed'],
    ["I'm at A1, gate changed to C2", 'from Gate A1 | to Gate C2 | !changed'],
    ['gate B12 has changed, coffee', 'coffee | !gate B12 | !changed'],
    ['my gate is now C2, coffee', 'coffee | to Gate C2'],
    ['Gate von B12 auf C2 geändert, Kaffee', 'Kaffee | to Gate C2 | !von B12 | !geändert'],
    ['la porte a changé de B12 à C2, un café', 'café | to Gate C2 | !a changé de B12'],
    ['登机口从B12改到C2，买咖啡', '咖啡 | to Gate C2 | !从B12改到'],
    ['get my watch battery changed', 'watch battery changed'],
  ],
  'a choice of ends': [
    ['coffee, gate B12 or B10', 'coffee | to any of 2'],
    ['coffee, gate B1, B10 or B12', 'coffee | to any of 3'],
    ['coffee, gate B13 or B10', 'coffee | to Gate B10 | !gate B13'],
    ['coffee, gate B10 or B13', 'coffee | to Gate B10 | !B13'],
    ['I board at B12 or B10, coffee', 'coffee | to any of 2'],
    ["I'm at A1 or A2, coffee", 'coffee | !A1 or A2'],
    ['Kaffee, Gate B12 oder B10', 'Kaffee | to any of 2'],
    ['un café, porte B12 ou B10', 'café | to any of 2'],
    ['买咖啡，去B12或B10登机口', '咖啡 | to any of 2'],
  ],
  'a delay is no time limit': [
    ["coffee, gate B12, I'm 10 minutes late", "coffee | to Gate B12 | !I'm 10 minutes late"],
    [
      'coffee, gate B12, flight delayed by 30 minutes',
      'coffee | to Gate B12 | !flight delayed by 30 minutes',
    ],
    [
      "coffee, gate B12 in 40 minutes, I'm running 10 minutes late",
      "coffee | to Gate B12 | in 40 | !I'm running 10 minutes late",
    ],
    ['my flight is delayed so I have two hours, coffee', 'coffee | in 120 | !delayed'],
    ['I landed 10 minutes ago, coffee', 'coffee | !I landed 10 minutes ago'],
    ['coffee, gate B12, 30 minutes overdue', 'coffee | to Gate B12 | !30 minutes overdue'],
    [
      'Kaffee, Gate B12, mein Flug hat 30 Minuten Verspätung',
      'Kaffee | to Gate B12 | !mein Flug hat 30 Minuten Verspätung',
    ],
    ['Kaffee, Gate B12, ich bin vor 10 Minuten gelandet', 'Kaffee | to Gate B12 | !ich bin vor 10 Minuten'],
    ['20 Minuten vor Abflug um 16 Uhr am Gate B12', 'to Gate B12 | in 100'],
    ["un café, porte B12, j'ai 10 minutes de retard", "café | to Gate B12 | !j'ai 10 minutes de retard"],
    ['un café, porte B12, vol retardé de 30 minutes', 'café | to Gate B12 | !vol retardé de 30 minutes'],
    ['买咖啡，去B12登机口，航班延误了30分钟', '咖啡 | to Gate B12 | !航班延误了30分钟'],
    ['买咖啡，去B12登机口，我迟到了十分钟', '咖啡 | to Gate B12 | !我迟到了十分钟'],
  ],
  'parts with no comma between them': [
    ['coffee before 3 gate B12', 'coffee | to Gate B12 | in 60'],
    ['Kaffee vor 3 Gate B12', 'Kaffee | to Gate B12 | in 60'],
    ['un café avant 3 porte B12', 'café | to Gate B12 | in 60'],
    ['from check-in coffee, gate B12', 'from Check-in | coffee | to Gate B12'],
    ["I'm at check-in coffee, gate B12", 'from Check-in | coffee | to Gate B12'],
    ['vom Check-in Kaffee, Gate B12', 'from Check-in | Kaffee | to Gate B12'],
    ["depuis l'enregistrement café, porte B12", 'from Check-in | café | to Gate B12'],
    ['从值机买咖啡，去B12登机口', 'from Check-in | 咖啡 | to Gate B12'],
    ['check-in coffee, gate B12', 'coffee | to Gate B12 | !check-in'],
  ],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  it.each(cases)('%s', (text, expected) => expect(summary(text)).toBe(expected));
});
