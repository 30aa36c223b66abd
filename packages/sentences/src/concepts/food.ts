/** Places to eat and drink. */
export const EATERIES = `
cafe > bakery : coffee shop, coffee house, coffee bar, coffee place, tea room | Kaffeehaus, Cafébar, Kaffeebar, Stehcafé | coffee shop, cafétéria | 咖啡店 咖啡馆 咖啡厅 咖啡屋
tea house > =tea : teahouse | Teehaus, Teestube | salon de thé | 茶馆 茶楼 茶室
bakery : baker, bakers, patisserie, cake shop, pastry shop | Bäckerei, Bäcker, Backshop, Konditorei, Backstube | boulangerie, boulanger, pâtisserie | 面包店 面包房 烘焙店 蛋糕店 糕点店
*restaurant > food court > fast food : diner, bistro, eatery, brasserie | Restaurant, Gaststätte, Gasthaus, Wirtshaus, Lokal | restaurant, resto, restau, brasserie, bistrot | 餐厅 餐馆 饭店 饭馆 馆子 酒楼 下馆子
*fast food > food court, snack bar : takeaway, takeout, take out, street food, junk food | Imbiss, Fastfood, Schnellimbiss, Schnellrestaurant, Imbissbude | restauration rapide, fast food | 快餐 快餐店 简餐 便当 盒饭
food court > fast food, restaurant : food hall, canteen, cafeteria | Kantine, Mensa, Foodcourt | cantine, aire de restauration | 美食广场 美食街 美食城 食堂
snack bar > fast food : snack stand | Snackbar | buvette | 小吃 小吃店 小吃街
*bar : pub, sports bar, wine bar, cocktail bar, beer garden | Kneipe, Bar, Biergarten, Weinbar | bar, pub, bar à vin | 酒吧 酒馆 清吧
juice bar > =juice : smoothie bar | Saftbar, Saftladen | bar à jus | 果汁店
ice cream : gelato, gelateria, ice cream parlour, icecream, sorbet, sundae, soft serve, frozen yogurt, froyo, ice lolly, popsicle | Eis, Eisdiele, Eiscafé, Eiscreme, Speiseeis, Softeis, Eisbecher, Eiskugel, Eis am Stiel | glace, glacier, crème glacée, sorbet, esquimau | 冰淇淋 冰激凌 雪糕 甜筒 冰棍 冰棒 圣代
`;

/** What is eaten or drunk on the spot. */
export const DISHES = `
*eat > restaurant, fast food, food court > snack bar, bakery > cafe > =groceries : food, eating, bite, bite to eat, grub, dine, dining, cuisine, nosh, feed, munch, chow, get fed, tucker | Essen, speisen, Happen, futtern, Gericht, Küche, Verpflegung, Kleinigkeit, Stärkung, stärken, mampfen, Brotzeit, Jause, was zu beißen | manger, nourriture, bouffe, bouffer, cuisine, plat, me restaurer, casser la croûte, un morceau, restauration, un bout, casser la graine, grailler, un petit quelque chose | 吃 吃饭 饭 吃的 食物 美食 用餐 就餐 干饭 觅食 好吃的 菜 料理 填饱肚子 垫肚子 吃点东西 吃东西 餐饮 搓一顿 开饭 下饭
?hungry > =eat : starving, famished, peckish, hunger, hangry, starved, stomach is rumbling, stomach is growling, ravenous | Hunger, hungrig, verhungere, Kohldampf, Magen knurrt, Bärenhunger, Heißhunger, Appetit | faim, affamé, la dalle, petit creux, un creux, fringale, estomac dans les talons, les crocs | 饿 肚子饿 好饿 饿死 饥饿 肚子叫 饿坏 馋
*meal > restaurant, fast food, food court > =eat : hot meal, hot food, sit down meal, proper meal | Mahlzeit, warmes Essen, was Warmes, etwas Warmes | repas, repas chaud, plat chaud | 正餐 热菜 大餐 聚餐
*lunch > =meal : luncheon | Mittagessen, Mittag essen, Mittagstisch, Mittagspause, Lunch | déjeuner, repas de midi, pause déjeuner, dej | 午饭 午餐 中饭
*dinner > =meal : supper, evening meal | Abendessen, Abend essen, Abendbrot | dîner, souper | 晚饭 晚餐 夜宵 宵夜
*breakfast > cafe, bakery > =eat : brunch, brekkie, porridge, oatmeal | Frühstück, frühstücken, Brunch | petit déjeuner, petit déj, brunch | 早餐 早饭 早点 早午餐
*drink > cafe, juice bar, bar, convenience store > water, supermarket > fast food, vending machine : beverage, cold drink, refreshment | trinken, Getränk, Erfrischung, Drink | boire, boisson, boisson fraîche, rafraîchissement | 喝 饮料 喝的 饮品 冷饮
?thirsty > water, juice bar, cafe > =drink : parched, thirst | Durst, durstig, verdurste | soif, assoiffé | 渴 口渴 渴死
coffee > cafe > bakery : espresso, latte, cappuccino, americano, flat white, mocha, macchiato, cortado, frappuccino, cold brew, decaf, caffeine, cup of joe, java, hot drink, joe, cuppa joe, brew, caffeine fix, caffeine hit, pick me up, long black, frappe, ristretto | Kaffee, Espresso, Cappuccino, Latte, Latte Macchiato, Milchkaffee, Käffchen, Koffein, Eiskaffee, Heißgetränk, Kaffeepause, Muckefuck, Filterkaffee, Wachmacher, Melange, Schümli | café, expresso, espresso, cappuccino, café crème, café au lait, allongé, déca, petit noir, caféine, boisson chaude, kawa, pause café, caoua, ristretto, p'tit café | 咖啡 拿铁 美式 卡布奇诺 摩卡 浓缩 馥芮白 热饮 提神 冰美式 咖啡因 续命水 生椰拿铁
tea > tea house, cafe : cuppa, chai, green tea, herbal tea, iced tea, earl grey | Tee, Kräutertee, Eistee, Schwarztee, Grüntee | thé, tisane, infusion, thé vert, thé glacé | 茶 绿茶 红茶 乌龙茶 下午茶 茶水
matcha > =tea : matcha latte | Matcha | matcha | 抹茶
bubble tea > ~奶茶, ~boba, ~喜茶, ~奈雪, ~一点点 > tea house : boba, milk tea, boba tea | Bubble Tea | bubble tea, thé aux perles | 奶茶 珍珠奶茶 奶茶店 果茶 水果茶 茶饮
hot chocolate > cafe : cocoa | heiße Schokolade, Kakao | chocolat chaud | 热巧克力 热可可
juice > juice bar > cafe, supermarket, convenience store : orange juice, apple juice, fresh juice, OJ | Saft, Orangensaft, O-Saft, Apfelsaft, Schorle, Apfelschorle | jus, jus d'orange, jus de fruit, jus de pomme, orange pressée | 果汁 橙汁 鲜榨 苹果汁
smoothie > =juice : | Smoothie | smoothie | 奶昔 思慕雪
milkshake > ice cream, burger : shake | Milchshake | milkshake, milk shake |
soft drink > convenience store, supermarket > water > fast food, vending machine : soda, coke, cola, pepsi, fanta, sprite, lemonade, fizzy drink, energy drink, red bull, tonic | Cola, Limo, Limonade, Softdrink, Energydrink, Brause, Spezi, Mate | soda, coca, limonade, boisson gazeuse, boisson énergisante, orangina | 可乐 汽水 雪碧 红牛 碳酸饮料
water > convenience store, supermarket > vending machine, drinking water > cafe, fast food : mineral water, bottled water, sparkling water, still water, bottle of water | Wasser, Mineralwasser, Sprudel, Selters, Flasche Wasser | eau, eau minérale, eau gazeuse, eau plate, bouteille d'eau, flotte | 水 矿泉水 纯净水 瓶装水 苏打水
beer > bar > liquor store, supermarket, convenience store > restaurant : pint, lager, ale, IPA, stout, cider, guinness | Bier, Pils, Weizen, Weißbier, Radler, Bierchen, Helles, Feierabendbier | bière, demi pression, pinte, cidre, binouze | 啤酒 扎啤 精酿
wine > bar, liquor store > supermarket, duty free > restaurant : red wine, white wine | Wein, Rotwein, Weißwein | vin, vin rouge, vin blanc, pinard | 葡萄酒 红酒 白葡萄酒
bottle of wine > liquor store > supermarket, duty free > =wine : wine bottle | Flasche Wein, Weinflasche, Flasche Rotwein | bouteille de vin | 瓶红酒 瓶葡萄酒
cocktail > bar : gin and tonic, gin tonic, mojito, martini, spritz, negroni | Cocktail, Longdrink | cocktail | 鸡尾酒
nightcap > bar > =beer : aperitif, happy hour, stiff drink | Aperitif, Absacker | apéro, apéritif, boire un verre, prendre un verre, boire un coup | 喝酒 小酌
bread > bakery > supermarket : loaf, baguette, sourdough, bread roll, bun, toast, bagel, bread rolls, pita, focaccia | Brot, Brötchen, Semmel, Schrippe, Baguette, Toast, Backwaren, Weckle, Wecken, Laib, Schwarzbrot | pain, baguette, brioche, pain de mie, miche, ficelle, tradition | 面包 吐司 法棍 贝果 欧包 餐包
pastry > bakery > cafe : danish, scone, cinnamon roll, cinnamon bun, pain au chocolat, eclair, tart, pie | Gebäck, Teilchen, Zimtschnecke, Plunder, Franzbrötchen, Krapfen, Strudel | viennoiserie, pain au chocolat, chocolatine, éclair, tarte, chausson aux pommes, pain aux raisins, macaron, chouquette | 糕点 点心 蛋挞 泡芙 月饼 酥饼
croissant > =pastry : | Croissant, Hörnchen | croissant | 牛角包 可颂 羊角面包
muffin > =cake : cupcake, brownie, cookie | Muffin, Cookie | muffin, cookie, brownie, madeleine | 松饼 曲奇 玛芬
pretzel > bakery : | Brezel, Breze, Laugenstange, Laugengebäck | bretzel | 碱水面包
donut > doughnut > bakery : doughnut | Donut | beignet, donut | 甜甜圈
cake > bakery, cafe : cheesecake, birthday cake, gateau | Kuchen, Torte, Kaffee und Kuchen, Käsekuchen | gâteau, gâteau d'anniversaire | 蛋糕 生日蛋糕
*dessert > cake, ice cream, bakery > sweets : pudding, something sweet, sweet treat, sweet tooth | Nachtisch, Dessert, Nachspeise, was Süßes, etwas Süßes | dessert, goûter, sucré, douceur | 甜点 甜品 甜食 甜的 甜品店
crepe > pancake, waffle : pancake, waffle | Crêpe, Pfannkuchen, Waffel | crêpe, crêperie, gaufre, galette | 可丽饼 华夫饼 煎饼
sandwich > bakery, deli > cafe, convenience store : panini, wrap, toastie, sub, sarnie, BLT, ham and cheese, baguette sandwich, club sandwich, butty, hoagie | Sandwich, belegtes Brötchen, Stulle, Butterbrot, Wrap, Panini, Bemme, belegtes Brot, Leberkässemmel | sandwich, sandwicherie, panini, jambon beurre, croque monsieur, casse croûte, wrap, quiche, pan bagnat, club sandwich | 三明治 三文治 帕尼尼 肉夹馍 饭团
burger > ~burger, ~汉堡 : hamburger, cheeseburger, big mac, whopper, nuggets, happy meal | Burger, Hamburger, Cheeseburger | burger, hamburger, cheeseburger | 汉堡 汉堡包
fries > burger, fish and chips, kebab > fast food : french fries, chips | Pommes, Fritten, Pommes frites | frites | 薯条
fish and chips > seafood : fish n chips, chippy | Backfisch | fish and chips | 炸鱼薯条
fried chicken > chicken > burger : chicken wings, wings | Hähnchen, Brathähnchen, Hendl | poulet frit, poulet rôti | 炸鸡 鸡翅 鸡排 烤鸡
hot dog > sausage, ~wurst, ~curry 36 : hotdog | Currywurst, Bratwurst, Hotdog, Bockwurst, Würstchen | hot dog | 热狗 烤肠
pizza > italian, ~披萨 : pizzeria, margherita, calzone | Pizza, Pizzeria, Pizzen | pizza, pizzeria | 披萨 比萨 匹萨
pasta > italian : spaghetti, lasagne, lasagna, carbonara, bolognese, ravioli, risotto, gnocchi | Pasta, Spaghetti, Lasagne, Risotto | pâtes, spaghetti, lasagnes, risotto | 意面 意大利面 意粉
italian > pizza, pasta : trattoria | italienisch, Italiener | italien, italienne | 意大利菜 意式 意餐
sushi > japanese, ~寿司 : sashimi, maki, nigiri, poke | Sushi | sushi, maki, sashimi | 寿司 刺身 生鱼片
japanese > sushi, ramen, ~寿司 : teriyaki, bento, tempura | japanisch, Japaner | japonais, japonaise, jap | 日料 日本料理 日本菜 日式
noodles > ramen, ~面馆 > asian, chinese : noodle soup, udon, pho, chow mein, lo mein, wok | Nudeln, Bratnudeln, Nudelsuppe | nouilles, udon, pho, wok | 面 面条 面馆 牛肉面 米线 米粉 炒面 汤面 小面 拌面 面食 螺蛳粉 酸辣粉
ramen > =noodles : | Ramen | ramen | 拉面
dumplings > chinese, ~饺子 : dim sum, gyoza, wonton, bao, spring roll | Teigtaschen, Dim Sum, Frühlingsrolle | raviolis chinois, dim sum, nems | 饺子 水饺 馄饨 云吞 包子 小笼包 生煎 烧卖
hot pot > hotpot, ~火锅 : hotpot | Feuertopf | fondue chinoise | 火锅 火锅店 涮羊肉 麻辣烫 串串
chinese > dumplings, hot pot, noodles > asian : fried rice, peking duck | chinesisch, Chinese | chinois, chinoise | 中餐 中国菜 炒菜 炒饭 米饭 家常菜 盖饭
asian > chinese, japanese, thai, vietnamese, korean, noodles, sushi : | asiatisch, Asiate, Asia | asiatique, asiat | 亚洲菜
thai : pad thai | thailändisch, Thai | thaï, thaïlandais | 泰国菜 泰餐 泰式
vietnamese : banh mi | vietnamesisch, Vietnamese | vietnamien, bo bun | 越南菜
korean : bibimbap, kimchi | koreanisch, Koreaner | coréen | 韩餐 韩国料理 韩式 韩料
indian > curry : tandoori, biryani, naan | indisch, Inder | indien, indienne | 印度菜
curry > indian, thai : | Curry | curry | 咖喱
mexican > tacos, burrito : tex mex | mexikanisch, Mexikaner | mexicain, mexicaine | 墨西哥菜
tacos > =mexican : burrito, nachos, quesadilla | Taco, Burrito | tacos, burrito | 塔可 墨西哥卷
kebab > turkish : doner, shawarma, gyros, falafel | Döner, Kebab, Dürüm, Falafel, Gyros | kebab, falafel | 土耳其烤肉
steak > steak house, grill, barbecue, ~牛排 : steakhouse, ribs, barbecue, BBQ, grill | Steak, Steakhaus, Grill | steak, entrecôte, grillades, barbecue | 牛排 烤肉 烧烤 烤串 西餐
seafood > fish : oysters, lobster, prawns, shrimp | Meeresfrüchte, Fischbrötchen, Fischrestaurant | fruits de mer, huîtres, moules | 海鲜 烤鱼 小龙虾
salad > ~salad > deli : healthy, something light, bowl of salad | Salat, gesund, Gesundes, was Leichtes, etwas Leichtes | salade, sain, healthy, léger | 沙拉 轻食 色拉 健康餐
soup > noodles > restaurant : broth | Suppe, Eintopf | soupe, potage | 汤 粥
*snacks > convenience store, supermarket, snack bar > vending machine, bakery : nibbles, munchies, crisps, popcorn, nuts, peanuts, biscuits, crackers, cereal bar, protein bar, granola bar, snack food, trail mix, jerky, pringles, oreos | Snack, Knabberzeug, knabbern, Chips, Nüsse, Kekse, Popcorn, Müsliriegel, Proviant, Reiseproviant, Studentenfutter, Salzstangen, Riegel, Knabbereien | snack, en cas, grignoter, chips, biscuits, cacahuètes, pop corn, barre de céréales, grignotage, gâteaux apéro, collation | 零食 薯片 饼干 坚果 瓜子 爆米花 零嘴 辣条 小零食 鸭脖 卤味 果脯
!vegan : plant based | vegan, Veganer, Veganes, pflanzlich | végan, végane, végétalien | 纯素
!vegetarian > vegan : veggie, meat free, meatless, no meat, without meat | vegetarisch, Vegetarier, Vegetarisches, fleischlos, ohne Fleisch | végétarien, végétarienne, végé, sans viande | 素食 素菜 吃素 素的
!halal : | halal | halal | 清真
!kosher : | koscher | casher, kasher | 犹太洁食
!gluten free : coeliac, celiac, no gluten, without gluten | glutenfrei, ohne Gluten | sans gluten | 无麸质
!lactose free : dairy free | laktosefrei | sans lactose | 无乳糖
`;

/** What goes into other food. Beside a dish, it only says which kind: "cheese sandwich", "coffee with milk". */
export const INGREDIENTS = `
milk > =groceries : oat milk, soy milk, almond milk | Milch, Hafermilch, Sojamilch | lait, lait d'avoine | 牛奶 豆浆 燕麦奶 鲜奶
dairy > =groceries : yogurt, yoghurt, butter, eggs, whipped cream | Joghurt, Butter, Sahne, Quark, Eier | yaourt, beurre, oeufs, chantilly | 酸奶 黄油 奶油 鸡蛋
cheese > deli > =groceries : cheddar, brie, mozzarella | Käse | fromage, fromagerie, camembert | 奶酪 芝士
meat > butcher > supermarket : beef, pork, lamb, mince, ham, bacon, sausage, salami, turkey | Fleisch, Wurst, Schinken, Speck, Hackfleisch, Aufschnitt, Salami | viande, jambon, saucisson, saucisse, boeuf, porc, charcuterie | 肉 牛肉 猪肉 羊肉 火腿 香肠
chicken > =fried chicken > butcher, supermarket : | Huhn, Hühnchen | poulet | 鸡肉
fish > seafood, fish and chips > supermarket : salmon, tuna | Fisch, Lachs, Thunfisch | poisson, saumon, thon | 鱼 三文鱼
fruit > greengrocer, ~水果 > =groceries : apple, banana, oranges, grapes, strawberry, berries, blueberry, lemon, peach, pear, melon, mango, pineapple, cherry | Obst, Früchte, Apfel, Banane, Orangen, Trauben, Erdbeere, Zitrone, Birne, Kirsche | fruits, pomme, banane, fraise, raisin, citron, poire, framboise, clémentine, cerise | 水果 苹果 香蕉 橙子 橘子 葡萄 草莓 西瓜 芒果 柠檬
vegetables > greengrocer > supermarket : veg, veggies, tomato, potato, onion, carrot, cucumber, mushroom, avocado, garlic | Gemüse, Tomate, Kartoffel, Zwiebel, Gurke, Karotte, Pilze | légumes, tomate, pomme de terre, oignon, carotte, champignon | 蔬菜 买菜 西红柿 土豆 青菜
staples > =groceries : rice, flour, sugar, salt, pepper, cooking oil, olive oil, cereal, jam, honey, ketchup, spices, ready meal, frozen food, instant noodles, caramel, vanilla | Reis, Mehl, Zucker, Salz, Olivenöl, Müsli, Marmelade, Honig, Gewürze, Tiefkühlkost, Konserven, Vanille | riz, farine, sucre, sel, huile, céréales, confiture, miel, épices, surgelés, vanille | 大米 面粉 盐 酱油 食用油 方便面 泡面 调料 蜂蜜 白糖
chocolate > sweets > =groceries : chocolates, chocolate bar, truffles, pralines | Schokolade, Schoko, Praline, Schokoriegel, Trüffel | chocolat, tablette de chocolat, pralines, truffes | 巧克力
`;

/** Food and drink to take home, and its shops. */
export const FOOD_SHOPS = `
supermarket > groceries, convenience store : grocery store, grocer, hypermarket, food store | Supermarkt, Lebensmittelladen, Lebensmittelgeschäft, Discounter, Bioladen | supermarché, hypermarché, grande surface | 超市 大卖场 商超
convenience store > supermarket > newsagent : convenience, corner shop, minimarket, mini mart, kiosk | Kiosk, Späti, Minimarkt | supérette, épicerie, dépanneur | 便利店 小卖部
groceries > supermarket > convenience store : food shopping, grocery shopping, weekly shop | Lebensmittel, Einkäufe, Wocheneinkauf | courses, provisions, alimentation | 食品 食材 生鲜
greengrocer > supermarket : fruit shop | Obstladen, Gemüseladen, Obst und Gemüse | primeur, fruits et légumes | 水果店
butcher > supermarket : butchers | Metzger, Metzgerei, Fleischer, Fleischerei | boucherie, boucher | 肉店
deli : delicatessen | Feinkost | épicerie fine, traiteur | 熟食 熟食店
sweets > =groceries : sweet shop, candy, candy store, confectionery, lollipop, gummy bears, fudge, marzipan, licorice, jelly beans, haribo, toffee, gummies | Süßigkeiten, Süßwaren, Bonbons, Gummibärchen, Naschen, Lutscher, Marzipan, Lakritz, Haribo, Naschzeug, Süßkram, Schleckzeug | bonbons, confiserie, chocolatier, chocolaterie, sucreries, friandises, sucette, haribo, nougat, dragées | 糖果 糖 棒棒糖 软糖 糖果店 喜糖 奶糖
chewing gum > convenience store, supermarket, newsagent > sweets, drugstore : gum, mints, breath mints | Kaugummi, Pfefferminz | chewing gum, pastilles à la menthe | 口香糖 薄荷糖
liquor store > duty free > supermarket : off licence, bottle shop, wine shop, liquor, spirits, alcohol, booze, vodka, rum, brandy, cognac, tequila | Spirituosen, Weinhandlung, Getränkemarkt, Alkohol, Schnaps, Wodka, Likör, Rum | caviste, alcool, spiritueux, vodka, rhum, cognac | 酒 白酒 洋酒 烈酒 伏特加 茅台 烟酒店
whisky > =liquor store : whiskey, scotch, bourbon, single malt | Whisky | whisky | 威士忌
gin > =liquor store : | Gin | gin | 金酒
champagne > =liquor store : prosecco, bubbly, sparkling wine | Sekt, Champagner, Prosecco | champagne, crémant | 香槟 起泡酒
tea shop > ~茗茶 > supermarket : loose tea, tea leaves, tea bags | Teeladen, loser Tee, Teebeutel | thé en vrac, sachets de thé | 茶叶 龙井 普洱 茶叶店
coffee beans > supermarket > cafe : ground coffee, coffee pods, coffee capsules | Kaffeebohnen, Kaffeepulver, Kaffeekapseln | café en grains, café moulu, capsules de café | 咖啡豆 咖啡粉
health food > =vitamins : health food shop, organic shop | Reformhaus | magasin bio | 保健品店
duty free : tax free, duty free shop | Duty Free, zollfrei | duty free, hors taxes | 免税店 免税
tobacconist > newsagent, convenience store > supermarket, duty free : tobacco shop, smoke shop | Tabakladen, Trafik, Tabakwaren | bureau de tabac, buraliste | 烟店 烟草店
cigarettes > tobacconist, ~tabak, ~tabac > newsagent, convenience store, duty free > supermarket : smokes, cigs, fags, ciggies, tobacco, cigar, rolling papers, marlboro | Zigaretten, Kippen, Tabak, Zigarre, Blättchen | cigarettes, clopes, tabac, cigare, feuilles à rouler | 香烟 烟 雪茄
lighter > tobacconist, newsagent, convenience store > supermarket : matches | Feuerzeug, Streichhölzer | briquet, allumettes | 打火机 火柴
vape shop > tobacconist : vape, e-cigarette, e-liquid | E-Zigarette, Vape, Liquid | cigarette électronique, vapoteuse, e-liquide, vape | 电子烟
`;
