import type { Venue } from '@tikrq/indoor-graph';
import type { Language } from './code.js';

/** What the page calls the importers' commoner categories. Model-written: a venue's aliases do not say which is a label. */
const KINDS: Record<string, [de: string, fr: string, zh: string]> = {
  food: ['Essen', 'restauration', '餐饮'],
  'food and drink': ['Essen und Trinken', 'restauration', '餐饮'],
  shop: ['Geschäft', 'boutique', '商店'],
  shopping: ['Einkaufen', 'boutiques', '购物'],
  service: ['Service', 'service', '服务'],
  services: ['Service', 'services', '服务'],
  facility: ['Einrichtung', 'équipement', '设施'],
  leisure: ['Freizeit', 'loisirs', '休闲娱乐'],
  other: ['Sonstiges', 'autres', '其他'],
  coffee: ['Kaffee', 'café', '咖啡'],
  cafe: ['Café', 'café', '咖啡馆'],
  'coffee shop': ['Café', 'café', '咖啡店'],
  bakery: ['Bäckerei', 'boulangerie', '面包店'],
  restaurant: ['Restaurant', 'restaurant', '餐厅'],
  'fast food': ['Imbiss', 'restauration rapide', '快餐'],
  'food court': ['Food-Court', 'aire de restauration', '美食广场'],
  bar: ['Bar', 'bar', '酒吧'],
  'ice cream': ['Eis', 'glaces', '冰淇淋'],
  'juice bar': ['Saftbar', 'bar à jus', '果汁吧'],
  'snack bar': ['Snackbar', 'snack', '小吃'],
  deli: ['Feinkost', 'épicerie fine', '熟食店'],
  supermarket: ['Supermarkt', 'supermarché', '超市'],
  'convenience store': ['Kiosk', 'supérette', '便利店'],
  greengrocer: ['Obst und Gemüse', 'primeur', '果蔬店'],
  butcher: ['Metzgerei', 'boucherie', '肉店'],
  sweets: ['Süßwaren', 'confiserie', '糖果'],
  'liquor store': ['Spirituosen', 'caviste', '酒类商店'],
  'tea shop': ['Teeladen', 'magasin de thé', '茶叶店'],
  'health food': ['Reformhaus', 'diététique', '保健食品'],
  'duty free': ['Duty-free', 'duty free', '免税店'],
  newsagent: ['Zeitschriften', 'presse', '报刊'],
  bookshop: ['Bücher', 'librairie', '书店'],
  stationery: ['Schreibwaren', 'papeterie', '文具'],
  gifts: ['Geschenke', 'cadeaux', '礼品'],
  'gift shop': ['Geschenke', 'cadeaux', '礼品'],
  toys: ['Spielzeug', 'jouets', '玩具'],
  'video games': ['Videospiele', 'jeux vidéo', '电子游戏'],
  florist: ['Blumen', 'fleuriste', '花店'],
  tobacconist: ['Tabakwaren', 'tabac', '烟草店'],
  sports: ['Sport', 'sport', '运动用品'],
  'pet shop': ['Tierbedarf', 'animalerie', '宠物店'],
  'baby shop': ['Babybedarf', 'puériculture', '母婴'],
  'hardware store': ['Baumarkt', 'quincaillerie', '五金店'],
  homeware: ['Haushaltswaren', 'maison', '家居'],
  furniture: ['Möbel', 'meubles', '家具'],
  'department store': ['Kaufhaus', 'grand magasin', '百货'],
  fabric: ['Stoffe', 'tissus', '布料'],
  optician: ['Optiker', 'opticien', '眼镜店'],
  electronics: ['Elektronik', 'électronique', '数码'],
  'phone shop': ['Handyladen', 'téléphonie', '手机店'],
  cosmetics: ['Kosmetik', 'cosmétiques', '美妆'],
  drugstore: ['Drogerie', 'droguerie', '日用品店'],
  pharmacy: ['Apotheke', 'pharmacie', '药店'],
  fashion: ['Mode', 'mode', '时尚'],
  clothes: ['Kleidung', 'vêtements', '服装'],
  clothing: ['Kleidung', 'vêtements', '服装'],
  shoes: ['Schuhe', 'chaussures', '鞋'],
  bags: ['Taschen', 'maroquinerie', '箱包'],
  jewellery: ['Schmuck', 'bijoux', '珠宝'],
  bank: ['Bank', 'banque', '银行'],
  atm: ['Geldautomat', 'distributeur', '取款机'],
  'currency exchange': ['Geldwechsel', 'bureau de change', '货币兑换'],
  'post office': ['Post', 'poste', '邮局'],
  hairdresser: ['Friseur', 'coiffeur', '理发'],
  'beauty salon': ['Kosmetikstudio', 'institut de beauté', '美容院'],
  'dry cleaner': ['Reinigung', 'pressing', '干洗店'],
  'car rental': ['Autovermietung', 'location de voitures', '租车'],
  tickets: ['Tickets', 'billets', '售票'],
  'ticket machine': ['Ticketautomat', 'automate à billets', '自动售票机'],
  'travel agency': ['Reisebüro', 'agence de voyages', '旅行社'],
  information: ['Information', 'accueil', '问询处'],
  'left luggage': ['Gepäckaufbewahrung', 'consigne', '行李寄存'],
  'lost property': ['Fundbüro', 'objets trouvés', '失物招领'],
  'check-in': ['Check-in', 'enregistrement', '值机'],
  doctor: ['Arzt', 'médecin', '诊所'],
  police: ['Polizei', 'police', '警务室'],
  cinema: ['Kino', 'cinéma', '电影院'],
  gym: ['Fitnessstudio', 'salle de sport', '健身房'],
  toilets: ['Toiletten', 'toilettes', '洗手间'],
  'female toilets': ['Damentoilette', 'toilettes femmes', '女洗手间'],
  'male toilets': ['Herrentoilette', 'toilettes hommes', '男洗手间'],
  'accessible toilets': ['barrierefreie Toilette', 'toilettes accessibles', '无障碍洗手间'],
  'customer toilets': ['Kundentoilette', 'toilettes clients', '顾客洗手间'],
  'locked toilets': ['Toilette mit Schlüssel', 'toilettes à clé', '需钥匙的洗手间'],
  shower: ['Dusche', 'douche', '淋浴间'],
  'baby care': ['Wickelraum', 'espace bébé', '母婴室'],
  'drinking water': ['Trinkwasser', 'eau potable', '饮水处'],
  'vending machine': ['Automat', 'distributeur automatique', '自动售货机'],
  'charging station': ['Ladestation', 'borne de recharge', '充电站'],
  lounge: ['Lounge', 'salon', '休息室'],
  'waiting room': ['Warteraum', 'salle d’attente', '等候室'],
  seating: ['Sitzplätze', 'sièges', '休息区'],
  'meeting point': ['Treffpunkt', 'point de rencontre', '会合点'],
  'smoking area': ['Raucherbereich', 'espace fumeurs', '吸烟区'],
  'prayer room': ['Gebetsraum', 'salle de prière', '祈祷室'],
  'first aid': ['Erste Hilfe', 'premiers secours', '急救站'],
  defibrillator: ['Defibrillator', 'défibrillateur', '除颤器'],
  'post box': ['Briefkasten', 'boîte aux lettres', '邮筒'],
  'parcel locker': ['Packstation', 'consigne à colis', '快递柜'],
  'photo booth': ['Fotoautomat', 'cabine photo', '自助照相亭'],
  'baggage carts': ['Gepäckwagen', 'chariots', '行李车'],
  'baggage claim': ['Gepäckausgabe', 'retrait des bagages', '行李提取'],
  'play area': ['Spielbereich', 'aire de jeux', '儿童游乐区'],
  gate: ['Gate', 'porte', '登机口'],
  security: ['Sicherheitskontrolle', 'contrôle de sûreté', '安检'],
  'passport control': ['Passkontrolle', 'contrôle des passeports', '边检'],
  platform: ['Bahnsteig', 'quai', '站台'],
  'bus stop': ['Bushaltestelle', 'arrêt de bus', '公交站'],
  taxi: ['Taxi', 'taxi', '出租车'],
  parking: ['Parken', 'parking', '停车场'],
  hotel: ['Hotel', 'hôtel', '酒店'],
  library: ['Bibliothek', 'bibliothèque', '图书馆'],
  entrance: ['Eingang', 'entrée', '出入口'],
  exit: ['Ausgang', 'sortie', '出口'],
  door: ['Tür', 'porte', '门'],
  elevator: ['Aufzug', 'ascenseur', '电梯'],
  stairs: ['Treppe', 'escalier', '楼梯'],
  escalator: ['Rolltreppe', 'escalator', '自动扶梯'],
  ramp: ['Rampe', 'rampe', '坡道'],
  'moving-walkway': ['Fahrsteig', 'tapis roulant', '自动步道'],
  'people-mover': ['Shuttlebahn', 'navette', '捷运列车'],
};
const COLUMNS = { de: 0, fr: 1, zh: 2 };

/** A keyword or category as it is shown. A word that is not listed stays as it is. */
export function kindIn(language: Language, word: string): string {
  return language !== 'en' && Object.hasOwn(KINDS, word) ? KINDS[word][COLUMNS[language]] : word;
}

/** The words whose label holds this text, the closest first. */
export function kindsLabelled(language: Language, text: string): string[] {
  const typed = text.trim().toLowerCase();
  if (!typed || language === 'en') return [];
  const labels = Object.keys(KINDS).map((word) => [word, kindIn(language, word).toLowerCase()]);
  return labels
    .filter(([, label]) => (language === 'zh' ? label.includes(typed) : label.startsWith(typed)))
    .sort((a, b) => a[1].length - b[1].length)
    .map(([word]) => word);
}

/** A copy to draw and describe, in which a place with no name goes by its category's label. */
export function relabelled(venue: Venue, label: (word: string) => string): Venue {
  return {
    ...venue,
    partitions: venue.partitions.map((one) =>
      one.category ? { ...one, category: label(one.category) } : one,
    ),
    categories: venue.categories?.map(({ name, parent }) => ({
      name: label(name),
      parent: parent && label(parent),
    })),
  };
}
