import type { TransportKind } from '@tikrq/indoor-graph';

/** What a feature can be to a walker, and the words that plans use for it: in the singular, without accents. */
const WORDS = {
  outline:
    'outline,footprint,building,level,floor,storey,boundary,perimeter,shell,floor plate,slab,umriss,gebaude,batiment,contour,轮廓',
  floor:
    'corridor,hallway,hall,walkway,walkable,concourse,lobby,foyer,passage,passageway,aisle,plaza,circulation,public area,common area,open area,flur,gang,korridor,couloir,pasillo,corredor,corridoio,走廊,通道,过道,大厅',
  room: 'room,unit,space,no geometry,tenant,poi,place,amenity,service,facility,raum,raume,salle,piece,sala,房间',
  vacant: 'vacant,empty,unoccupied,to let,leerstand,空铺',
  void: 'void,atrium,open to below,opentobelow,floor opening,water feature,flower bed,flowerbed,planting,hole,light well,column,pillar,obstacle,obstruction,structure,planter,shaft,nonwalkable,non walkable,luftraum,vide,vacio,中空,中庭,柱',
  closed:
    'closed,staff,staff only,private,restricted,nonpublic,non public,no access,inaccessible,inaccessible space,back of house,boh,storage,storeroom,store room,mechanical,electrical,utility,plant room,technical,goods lift,service lift,freight elevator,service elevator,service corridor,staff corridor,staff door,service door,emergency door,emergency exit,fire exit,货梯',
  wall: 'wall,window,fence,railing,barrier,wand,mur,pared,muro,墙',
  door: 'door,doorway,opening,tur,turen,porte,puerta,porta,门',
  entrance: 'entrance,entry,exit,eingang,ausgang,entree,sortie,entrada,salida,出入口,入口,出口',
  path: 'path,pathway,footway,footpath,route,routing,network,edge,centerline,centreline,navigation,weg,wege,chemin,ruta,路径,路网',
  lift: 'lift,elevator,aufzug,fahrstuhl,ascenseur,ascensor,ascensore,elevador,电梯,直梯,エレベーター',
  stairs: 'stair,staircase,stairway,stairwell,step,treppe,treppenhaus,escalier,escalera,scala,楼梯,階段',
  escalator: 'escalator,rolltreppe,escalier mecanique,escalera mecanica,扶梯,自动扶梯,エスカレーター',
  ramp: 'ramp,rampe,rampa,坡道',
  'moving-walkway': 'moving walkway,movingwalkway,travelator,moving sidewalk',
  checkpoint: 'checkpoint,security checkpoint,security check,security control,security screening,安检',
  secure: 'airside,postsecurity,post security,secure area,secure zone,sterile area',
  ignore: 'annotation,dimension,grid,node,vertex',
};

export type PlainRole = keyof typeof WORDS;
export const ROLES = Object.keys(WORDS) as PlainRole[];

export const TRANSPORT_ROLES: Partial<Record<PlainRole, TransportKind>> = {
  lift: 'elevator',
  stairs: 'stairs',
  escalator: 'escalator',
  ramp: 'ramp',
  'moving-walkway': 'moving-walkway',
};

const BY_WORD = new Map(ROLES.flatMap((role) => WORDS[role].split(',').map((word) => [word, role])));

/** Words that tell one lift or corridor from another, and say nothing of what it is. */
const QUALIFIER =
  /^(\d+\p{L}?|[a-z]|main|side|central|centre|center|north|south|east|west|upper|lower|ground|front|rear|up|down|public|passenger|line|polygon|point|area|layer)$/u;

/** `Shops_L2`, `shopsL2` and `Shops (L 2)` have the same words. */
export function wordsIn(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})|(\p{L})(\d)/gu, '$1$3 $2$4');
  return (
    spaced
      .normalize('NFKD')
      .replace(/[\u0300-\u036f']/g, '')
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

function roleOfPhrase(words: string[]): PlainRole | undefined {
  const phrase = words.join(' ');
  return BY_WORD.get(phrase) ?? BY_WORD.get(phrase.replace(/ies$/, 'y').replace(/s$/, ''));
}

/** The role that a text names and no more, as "Lift 2" does and "Lift Coffee" does not. */
export function roleNamed(text: string): PlainRole | undefined {
  const words = wordsIn(text);
  return roleOfPhrase(words) ?? roleOfPhrase(words.filter((word) => !QUALIFIER.test(word)));
}

/** Any kind of hall may be a room, as a lecture hall is. */
function rolesIn(words: string[]): (PlainRole | undefined)[] {
  return words.map(
    (word, i) =>
      roleOfPhrase(words.slice(Math.max(0, i - 1), i + 1)) ??
      (word === 'hall' ? undefined : roleOfPhrase([word])),
  );
}

/** The role that a layer's name mentions. Of several the last is its head, as in "room doors". */
export function roleMentioned(text: string): PlainRole | undefined {
  const roles = rolesIn(wordsIn(text)).filter((role) => !!role);
  // "Lift lobby" is floor, but "lift shaft" a lift, "staff corridor" closed, and "level 2 rooms" no outline.
  const telling = roles.filter((role) => role !== 'outline' && role !== 'room');
  if (telling.includes('closed')) return 'closed';
  if (telling.at(-1) === 'void' && TRANSPORT_ROLES[telling[0]]) return telling[0];
  return telling.at(-1) ?? (roles.includes('room') ? 'room' : (roles.at(0) ?? roleNamed(text)));
}

/** The role that a type ends in: a "sliding door" is a door, and "door hardware" is none. */
export function roleOfType(text: string): PlainRole | undefined {
  const words = wordsIn(text).filter((word) => !QUALIFIER.test(word));
  return rolesIn(words).at(-1) && roleMentioned(text);
}

/** The role of a name such as "Glass Elevator" or "Stairs to level 2". Only words that end no shop's name count. */
export function roleEnding(name: string): PlainRole | undefined {
  const words = wordsIn(name.replace(/ (to|from) .*/i, '')).filter((word) => !QUALIFIER.test(word));
  const head = words.at(-1) ?? '';
  const isTelling =
    /^(lift|elevator|escalator|stair|staircase|stairwell|void|corridor|hallway|concourse|entrance)s?$/;
  return isTelling.test(head) ? roleOfType(words.join(' ')) : undefined;
}
