/**
 * Everyday English, a group a line: `the,same,thing<kinds,of,it>where,to,get,it>or,else`. A word stands for the
 * venue's words on the left of its line; where it has none, for those of the next step that it has. Plurals, and
 * "shop" or "store" after a word, need no entry. Every planner carries this list, so rarer words are left to the
 * category aliases of a venue.
 */
export const THESAURUS = `toilet,restroom,wc,bathroom,washroom,lavatory,loo<pee,wee
female toilet<lady,ladies room,womens room,ladies toilet,womens toilet,womens restroom,womens bathroom>toilet
male toilet<gent,mens room,mens toilet,mens restroom,mens bathroom>toilet
accessible toilet,disabled toilet,wheelchair toilet<accessible,disabled,handicapped,wheelchair restroom
baby changing,baby change,changing table,baby care<nappy change,diaper change,nappy changing,diaper changing,nursing room,mothers room,change nappy,change diaper,change baby,baby room
food>eat
eat<hungry,starving,bite,dining>restaurant,fast food,food court>bakery,cafe
meal,lunch,dinner<supper>restaurant,fast food,food court
restaurant<dine>fast food,food court
fast food,takeaway,takeout
breakfast<brunch>cafe,bakery
cafe,coffee shop,coffee house
coffee<espresso,latte,cappuccino,americano,flat white,hot drink>cafe
tea<cuppa>cafe
hot chocolate,cocoa>cafe
bakery,baker,patisserie
bread<baguette>bakery
pastry,croissant<muffin,pretzel>bakery
cake<cookie>bakery
donut,doughnut>bakery
dessert>cake,ice cream
ice cream,gelato
sandwich<panini,wrap,toastie>bakery,deli
burger,hamburger<cheeseburger
fries,french fries,chips>burger>snack
italian>pizza,pasta
pizza,pizzeria>italian
pasta<spaghetti,lasagne,bolognese,carbonara>italian
japanese>sushi,ramen
sushi<sashimi>japanese
chinese<dim sum>dumpling,noodle
noodle<ramen,noodle soup>asian
asian>chinese,japanese,thai,vietnamese,korean
indian>curry
mexican<taco,burrito,nacho>taco,burrito
kebab,doner<shawarma
steak,steakhouse,grill
salad<healthy
vegetarian,veggie<meat free>vegan
vegan,plant based
bar,pub<sports bar
beer<pint>bar,liquor
wine>bar,liquor
cocktail<gin tonic>bar
liquor,spirits,off licence<vodka,gin>whisky>duty free
whisky,whiskey>liquor store,duty free
alcohol,booze>liquor,bar
drink,beverage<thirsty>water,juice,cafe,bar
water,drinking water>grocery>vending machine
soft drink,soda<coke,cola>grocery>fast food
juice,smoothie>grocery
snack<crisps,gum>grocery>vending machine
grocery,supermarket,convenience,minimarket,grocer<corner shop,milk
fruit>grocery
sweets,candy,confectionery>chocolate>grocery
chocolate>sweets
pharmacy,chemist,pharmacist
drugstore>pharmacy
medicine,medication<meds,drug,pill,prescription,cough,cough syrup,cough drops,flu,sore throat,eye drops,sickness>pharmacy
painkiller,pain relief<aspirin,ibuprofen,paracetamol,tylenol,advil,headache>medicine
plaster,bandage,band aid>pharmacy,drugstore
toiletry<deodorant,shampoo,soap,razor,tampon,condom,tissue,wipe,nappy,diaper,sanitizer,earplug,toilet paper>drugstore>grocery
toothpaste<toothbrush>toiletry
sunscreen,sun cream,sunblock>toiletry
cosmetics,makeup<lipstick,mascara>beauty>drugstore
skincare<moisturiser,moisturizer,lotion>cosmetics
perfume,fragrance,perfumery<cologne,aftershave>cosmetics
hairdresser,barber,hair salon,haircut
massage>spa
manicure,nail salon<nails>beauty salon,spa
electronics,gadget,tech<laptop,computer,mouse,camera
charger,charging cable<cable,usb,usb c,phone charger,charging lead,cord>electronics,phone shop
adapter,adaptor<plug>electronics
power bank,portable charger,battery pack>electronics
battery>electronics,grocery
headphone,earphone,earbud,headset<airpod>electronics
charging station,power socket,power outlet<charge phone,phone charging>power bank,charger
phone,mobile phone,cell phone,smartphone,mobile<iphone>electronics
sim card,sim<esim>phone shop
wifi,internet
book,bookshop<novel,guidebook
read<reading>book,magazine
newspaper,newsagent,newsstand<news
magazine>newspaper
stationery<pen,notebook,envelope,birthday card
gift,present>souvenir
souvenir<postcard>gift
flower,florist<bouquet,rose
toy<lego,teddy,stuffed animal,game,puzzle
cigarette,tobacco,tobacconist<lighter>duty free,newsagent,convenience
duty free,tax free
clothes,clothing,apparel<shirt,t shirt,trousers,pants,jeans,dress,jumper,sweater,jacket,coat,hat,scarf,sock>fashion
underwear,lingerie<bra>clothes
shoe,footwear<boot
trainer,sneaker<running shoe>shoe
sport,sportswear,sporting goods
bag,luggage,suitcase<handbag,backpack,wallet
neck pillow,travel pillow,pillow
jewellery,jewelry,jeweller,jeweler<necklace,ring,earring
watch,wristwatch>jewellery
optician,eyewear<contact lens
glasses,eyeglasses,spectacles>optician,reading glasses
sunglasses,shades>optician
atm,cash machine,cashpoint,cash dispenser<withdraw,withdrawal>cash
cash,money>atm>bank
currency exchange,exchange,currency,bureau de change,money exchange,foreign exchange<change money,exchange money,money changer,euro,dollar
tax refund,vat refund
post office<post,mail,stamp,letter,parcel,package
ticket,ticket office>ticket machine
car rental,car hire,rental car,hire car<rent car
taxi,cab
left luggage,luggage storage,baggage storage,locker<luggage locker,bag storage,store luggage,leave luggage,leave bag,leave suitcase
lost property,lost and found<lost,lost luggage,lost bag>information
information,info,help desk,information desk<help,customer service
prayer room,chapel<pray,worship
lounge<business lounge
cinema,movie,movie theater
shop,store,shopping
food bank`;

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(' '));

/** Words that ask, count or wrap, and so say nothing of what is wanted. Accents are left off, as tokens have none. */
export const FILLERS = setOf(
  'a an the some any my me i im m d we is are do can there where wheres need want would like looking find get buy grab ' +
    'have go use please near nearest nearby closest here now good nice cheap quick new fresh hot cold public publiques airport something ' +
    'somewhere of bottle cup glass pair pack box bunch slice piece shop store place stand stall counter desk point ' +
    'area facilities products ich wo ist gibt es ein eine einen der die das nachste brauche suche mochte kaufen trinken abheben bitte je ou ' +
    'est sont un une le la les l de du des cherche veux voudrais acheter boire retirer magasin boutique svp 店',
);

/** The same in Chinese, taken out before the text is cut into words. */
export const UNSPACED_FILLERS =
  /请问|我[想要]?|[在去]?哪[里儿]?有?|附近|最近|一[杯个瓶]|(?<=吃)(饭|东西)|[买找喝的吗]/g;

/** What parts one errand from the next, besides "and". */
export const PAUSES = /[,;、。/]|\b(then|dann|danach|puis|ensuite)\b|然后|还有|[和再]/g;

/** What follows one of these only adds detail: "flowers for my mother". */
export const PREPOSITIONS = setOf('for to with without from at in on fur mit nach zum pour avec au');

/** Last words that mean little unless the words before them are understood: a Korean restaurant is not any restaurant. */
export const BROAD =
  /^(food|cuisine|restaurant|bar|cafe|lounge|bank|room|office|service|machine|automat|distributeur|card|tablet|glasses)s?$/;

/** Words that make a thing another thing, or rule places out, and so are never passed over: "dog toys", "vegan cake". */
export const DECISIVE =
  /^(no|not|veg[ae].*|halal|kosher|gluten|lactose|accessible|disabled|wheelchair|handicap.*|rollstuhl.*|barriere.*|pmr|障碍|pet|dog|cat|car|bike|bicycle|cinema|movie|theat(re|er)|concert|lottery|parking|repair|fix|rent|hire|leave|lost|sell|salle)s?$/;
