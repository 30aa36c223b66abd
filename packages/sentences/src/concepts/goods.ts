export const TECH_SHOPS = `
electronics > phone shop > department store : electronics shop, electronics store, gadgets, tech, computer shop | Elektronik, Elektromarkt, Elektroladen, Technik | électronique, informatique, high tech, multimédia | 电子产品 数码 数码产品 数码店 电器 电器店
phone shop > electronics : mobile shop, phone store, mobile phone shop, mobile operator | Handyladen, Handyshop, Mobilfunk | téléphonie, opérateur mobile | 手机店 营业厅
phone repair > phone shop > electronics : cracked screen, screen repair | Handyreparatur, Displayreparatur | réparation de téléphone, écran cassé | 修手机 手机维修 换屏
video games > electronics > toys : gaming, console, playstation, xbox, nintendo, nintendo switch, controller, gamepad, PS5, PS4, switch game, xbox game, PS5 game, joystick | Videospiel, Konsole, Playstation, Controller, Computerspiel, Switch, Gamepad, Zocken | jeux vidéo, console, manette, playstation, jeu switch, switch, jeu PS5, joystick | 游戏机 手柄 电子游戏 游戏卡带 游戏手柄 游戏光盘
photo shop > copy shop, drugstore : photo prints, print photos, develop film, camera shop | Fotoladen, Fotogeschäft, Fotos drucken, Fotos ausdrucken, Fotos entwickeln | tirage photo, imprimer des photos, développer des photos, photographe | 洗照片 打印照片 照相馆
`;

export const TECH = `
phone > phone shop, electronics : mobile, mobile phone, cell phone, cellphone, smartphone, iphone, android | Handy, Smartphone, Telefon, Mobiltelefon, iPhone | téléphone, portable, smartphone, tel, iphone | 手机 苹果手机
charger > charging cable > electronics, phone shop : phone charger, wall charger | Ladegerät, Netzteil, Ladestecker, Aufladegerät | chargeur | 充电器 充电头
charging cable > charger > electronics, phone shop : cable, lead, cord, USB, USB-C, lightning, HDMI, charging lead | Ladekabel, Kabel, USB, USB-C | câble, câble de charge, câble de recharge, USB, USB-C | 充电线 数据线
power bank > electronics, phone shop : portable charger, battery pack | Powerbank, Zusatzakku | batterie externe, batterie de secours | 充电宝 移动电源
?dead battery > charging station > charger, charging cable, power bank > electronics, phone shop : low battery, no battery, out of battery, battery is low, out of juice, about to run out of battery, no charge, phone is out | kein Akku, keinen Akku, Akku alle, Akku ist alle | plus de batterie, pas de batterie, batterie faible, en rade de batterie | 没电 快没电 电量低 电量不足 电不够 电不多
adapter > electronics > phone shop : adaptor, plug, travel adapter, converter, dongle, extension lead | Adapter, Reiseadapter, Stecker, Reisestecker, Steckdosenadapter, Verlängerungskabel | adaptateur, adaptateur de prise, multiprise, rallonge | 转换插头 转换器 插头 转接头 插线板
headphones > electronics, phone shop : earphones, earbuds, headset, airpods, buds, earpods, ear buds, noise cancelling headphones, beats | Kopfhörer, Ohrhörer, Headset, Airpods, In-Ears, Earbuds | écouteurs, casque, casque audio, airpods, oreillettes, casque antibruit | 耳机 蓝牙耳机 降噪耳机 耳麦
speaker > electronics : bluetooth speaker, radio | Lautsprecher, Bluetooth Box, Radio | enceinte, haut parleur | 音箱 音响
phone case > phone shop > electronics : phone cover, screen protector, case, cover, selfie stick | Handyhülle, Hülle, Schutzfolie, Panzerglas, Displayschutz | coque, étui, protège écran, verre trempé | 手机壳 贴膜 手机膜 钢化膜 自拍杆
sim card > phone shop > electronics : sim, esim, top up, phone credit, data plan, mobile data, prepaid card, roaming, phone plan, phone contract, data, local number, phone top up | SIM-Karte, SIM, Prepaid, Prepaidkarte, Guthaben, Handyvertrag, Datenvolumen, Handyguthaben, Handytarif, Guthaben aufladen, Aufladekarte | carte SIM, SIM, forfait, forfait mobile, carte prépayée, recharge mobile, abonnement mobile, recharger forfait, crédit téléphonique | 电话卡 手机卡 sim卡 流量卡 话费 充话费 上网卡 办卡 流量 套餐
laptop > electronics : computer, macbook, PC, mouse, keyboard, monitor, printer, hard drive, ink cartridge, TV, television, smartwatch, drone, webcam, router, toner, mouse pad, laptop bag, fitness tracker, apple watch | Laptop, Computer, Notebook, Rechner, Maus, Tastatur, Drucker, Festplatte, Druckerpatrone, Fernseher, Smartwatch, Tintenpatrone, Router, Webcam, Mauspad, Fitnesstracker | ordinateur, ordi, ordinateur portable, souris, clavier, imprimante, disque dur, cartouche d'encre, télé, télévision, montre connectée, webcam, routeur, cartouche, tapis de souris | 电脑 笔记本电脑 鼠标 键盘 打印机 硬盘 电视 电视机 智能手表 无人机 路由器 显示器 智能手环 投影仪
tablet > electronics : ipad, kindle, e-reader | Tablet, iPad | tablette, ipad, liseuse | 平板 平板电脑
camera > photo shop, electronics : gopro, tripod | Kamera, Fotoapparat, Stativ | appareil photo, caméra | 相机 照相机 摄像机
memory card > electronics > phone shop, photo shop : SD card, USB stick, flash drive, memory stick, thumb drive | Speicherkarte, SD-Karte, USB-Stick | carte mémoire, carte SD, clé USB | 内存卡 存储卡 u盘 优盘
battery > electronics, drugstore, supermarket > convenience store : AA batteries | Batterie, Akku, Knopfzelle | pile, batterie | 电池
appliance > electronics, department store : kettle, hair dryer, hairdryer, toaster, vacuum cleaner, hoover, fridge, microwave, washing machine, coffee machine, coffee maker, blender, shaver, straighteners, electric razor, electric toothbrush, iron, air fryer, curling iron | Föhn, Wasserkocher, Toaster, Staubsauger, Kühlschrank, Mikrowelle, Waschmaschine, Kaffeemaschine, Bügeleisen, Rasierapparat, Glätteisen, Haushaltsgeräte, Ventilator, Mixer, Lockenstab | électroménager, sèche cheveux, bouilloire, grille pain, aspirateur, frigo, micro ondes, machine à café, cafetière, fer à repasser, lisseur, rasoir électrique, mixeur, ventilateur, robot de cuisine, friteuse | 家电 吹风机 电水壶 吸尘器 冰箱 微波炉 洗衣机 咖啡机 电饭煲 扫地机器人 电风扇 空调 榨汁机 卷发棒 空气炸锅
`;

export const READING_SHOPS = `
bookshop > books > newsagent : bookstore, book shop, book store, bookseller | Buchhandlung, Buchladen | librairie, libraire | 书店 书城
newsagent > newspaper > convenience store, tobacconist : newsagents, newsstand, news stand | Zeitungsladen, Zeitungskiosk, Presse | kiosque, marchand de journaux, presse, maison de la presse | 报刊亭 报亭
stationery > bookshop, newsagent > supermarket : stationer, office supplies, school supplies, pen, pencil, biro, notebook, notepad, envelope, marker, glue, sellotape, sticky tape, scissors, eraser, diary, calendar, folder, printer paper, crayons, ballpoint, highlighter, post-its, sticky notes, stapler, ruler, pencil case, sketchbook, paper clips | Schreibwaren, Bürobedarf, Stift, Kugelschreiber, Kuli, Bleistift, Notizbuch, Notizblock, Heft, Briefumschlag, Umschlag, Kleber, Tesa, Klebeband, Schere, Radiergummi, Kalender, Ordner, Buntstifte, Papier, Textmarker, Füller, Lineal, Federmäppchen, Block, Haftnotizen, Tacker, Klebestift, Schulsachen | papeterie, fournitures scolaires, stylo, crayon, cahier, carnet, enveloppe, colle, ciseaux, gomme, agenda, feutres, classeur, papier, bic, surligneur, trousse, bloc notes, agrafeuse, post it | 文具 文具店 笔 铅笔 圆珠笔 本子 笔记本 信封 胶带 胶水 剪刀 橡皮 彩笔 签字笔 便利贴 尺子 订书机 笔袋 作业本 中性笔
library : | Bibliothek, Bücherei | bibliothèque, médiathèque | 图书馆
music shop : record shop, vinyl, CD, DVD | Plattenladen, Schallplatte, CD, DVD | disquaire, vinyle, disque, CD, DVD | 唱片 唱片店 黑胶
`;

export const READING = `
books > bookshop, ~fnac > newsagent : novel, paperback, thriller, cookbook, dictionary, bestseller, textbook, phrasebook, audiobook, fiction, biography, picture book, storybook, atlas | Buch, Roman, Krimi, Taschenbuch, Wörterbuch, Kochbuch, Lektüre, Reiselektüre, Schmöker, Hörbuch, Bilderbuch, Sachbuch, Bestseller | livre, bouquin, roman, polar, livre de poche, dictionnaire, best seller, album jeunesse, livre de cuisine, livre de recettes | 书 书籍 图书 小说 绘本 字典 词典 课本 教辅 童书 畅销书 故事书
guidebook > =books : guide book, travel guide, city map, street map | Reiseführer, Stadtplan, Landkarte | guide de voyage, guide touristique, plan de la ville | 旅游指南 地图
comics > =books : manga, graphic novel | Comic, Manga | BD, bande dessinée, manga | 漫画
*read > books, bookshop, magazine, newsagent : reading, reading material | lesen, Lesestoff | lire, lecture | 阅读 读物
newspaper > newsagent > convenience store, tobacconist, bookshop : paper, news, daily paper | Zeitung, Tageszeitung | journal, journaux, quotidien | 报纸
magazine > =newspaper : mag, crossword, sudoku | Zeitschrift, Magazin, Illustrierte, Rätselheft, Kreuzworträtsel | magazine, revue, mots croisés, mots fléchés | 杂志 期刊
greeting card > stationery > gifts, newsagent, bookshop > drugstore : birthday card, greetings card, christmas card, wrapping paper, gift wrap, gift bag | Geburtstagskarte, Grußkarte, Glückwunschkarte, Geschenkpapier | carte d'anniversaire, carte de voeux, papier cadeau | 贺卡 包装纸 生日卡
postcard > gifts, newsagent > stationery, bookshop, tobacconist : post card | Postkarte, Ansichtskarte | carte postale | 明信片
`;

export const GIFT_SHOPS = `
gift shop > gifts, souvenir : souvenir shop | Geschenkeladen, Souvenirladen | boutique de cadeaux, boutique de souvenirs | 礼品店 纪念品店
florist > flowers : flower shop | Blumenladen, Florist, Blumengeschäft | fleuriste | 花店
toys > ~toys, ~lego, ~kidsland, ~popmart > baby shop, department store : toy shop, toy store, lego, doll, barbie, teddy, teddy bear, soft toy, cuddly toy, stuffed animal, plush, action figure, toy car, playmobil, to play with, something to play with, train set, model plane, rattle, nerf, hot wheels, pokemon cards | Spielzeug, Spielwaren, Spielzeugladen, Lego, Puppe, Teddy, Kuscheltier, Plüschtier, Stofftier, Playmobil, Spielsachen, was zum Spielen, Bauklötze, Modellauto, Rassel, Spielzeugauto | jouets, lego, poupée, peluche, doudou, nounours, figurine, playmobil, petite voiture, maquette, hochet, barbie, cartes pokémon, joujou | 玩具 玩具店 乐高 娃娃 毛绒玩具 积木 公仔 盲盒 手办 玩偶 遥控车 芭比 奥特曼 模型 小汽车
baby shop > drugstore, pharmacy : baby store, baby things, baby bottle, dummy, pacifier, bib, baby carrier, sippy cup, teether | Babyladen, Babysachen, Schnuller, Babyflasche, Fläschchen, Lätzchen, Beißring, Babytrage | puériculture, tétine, biberon, bavoir, porte bébé | 母婴店 母婴用品 婴儿用品 奶瓶 奶嘴 婴童 孕妇装
pet shop > supermarket : pet store, pet supplies, leash, cat litter | Zoohandlung, Tierbedarf, Leine, Katzenstreu | animalerie, laisse, litière | 宠物店 宠物用品 猫砂
lottery > tobacconist, newsagent : lotto, lottery ticket, scratch card | Lotto, Lottoschein, Rubbellos | loto, jeu à gratter, euromillions | 彩票 刮刮乐
`;

export const GIFTS = `
*gifts > gift shop > souvenir > homeware, department store, toys : present, pressie, gift card, voucher | Geschenk, Präsent, Gutschein | cadeau, carte cadeau, offrir | 礼物 礼品 礼盒
childrens gift > toys, gifts, gift shop > =toys : | Kindergeschenk | cadeau enfant | 儿童礼物
souvenir > gifts, gift shop : keepsake, memento, fridge magnet, magnet, keyring, keychain, snow globe, local products, local crafts, handicrafts, knick knacks | Souvenir, Andenken, Mitbringsel, Magnet, Schlüsselanhänger, Erinnerung, Erinnerungsstück | souvenir, magnet, aimant, porte clés, artisanat, produits locaux, spécialité locale | 纪念品 特产 伴手礼 冰箱贴 钥匙扣 手信 土特产 工艺品 文创
mug > homeware, gifts, gift shop : coffee mug | Kaffeetasse, Kaffeebecher | mug | 杯子 马克杯 咖啡杯
flowers > florist > supermarket : bouquet, roses, tulips, orchid, lilies, plant, houseplant, sunflowers, carnations, posy | Blumen, Blumenstrauß, Strauß, Rosen, Tulpen, Pflanze, Orchidee, Sonnenblumen, Nelken, Gesteck, Sträußchen | fleurs, bouquet, roses, tulipes, plante, orchidée, muguet, pivoines, tournesols | 花 鲜花 玫瑰 花束 玫瑰花 绿植 百合 康乃馨 向日葵 郁金香 盆栽
balloons > toys, florist, stationery : party supplies | Luftballon, Partyzubehör | ballons de baudruche | 气球
puzzles > board game > toys : jigsaw, board game, game, playing cards, card game, colouring book, coloring book | Puzzle, Brettspiel, Spiel, Kartenspiel, Spielkarten, Malbuch | puzzle, jeu, jeu de société, jeu de cartes, coloriage | 拼图 桌游 扑克 扑克牌
pet food > pet shop > supermarket, drugstore : kibble | Tierfutter, Futter, Hundefutter, Katzenfutter, Leckerli | croquettes, pâtée | 狗粮 猫粮
`;

export const HOME = `
homeware > department store : home decor, kitchenware, vase, cushion, picture frame, frying pan, pan, saucepan, plates, cutlery, wine glasses, bedding, duvet, sheets, blanket, towel, curtains, rug, mirror, lamp, thermos, flask, corkscrew | Haushaltswaren, Deko, Dekoration, Vase, Kissen, Bilderrahmen, Pfanne, Topf, Teller, Geschirr, Besteck, Weingläser, Bettwäsche, Decke, Handtuch, Teppich, Spiegel, Lampe, Thermoskanne, Korkenzieher, Gläser, Messer | déco, décoration, vase, coussin, cadre photo, poêle, casserole, assiettes, vaisselle, couverts, draps, couette, couverture, serviette, rideaux, tapis, miroir, lampe, thermos, tire bouchon, verres, couteau, lampe de chevet | 家居 家居用品 花瓶 抱枕 相框 锅 餐具 床单 被子 毯子 毛巾 浴巾 窗帘 镜子 台灯 保温杯 枕头 厨具 四件套 碗筷 筷子 盘子 收纳 收纳盒 地毯
water bottle > homeware, sports > =water : reusable bottle | Trinkflasche, Wasserflasche | gourde | 水杯 水壶
candles > ~candle, homeware > gifts, drugstore : scented candle, incense | Kerze, Duftkerze, Teelichter | bougie, encens | 蜡烛 香薰
furniture : sofa, couch, armchair, table, wardrobe, bed, mattress, shelf | Möbel, Sofa, Sessel, Tisch, Schrank, Bett, Matratze, Regal | meubles, canapé, table, armoire, matelas, étagère | 家具 沙发 桌子 衣柜 床垫
cleaning products > supermarket, drugstore > convenience store : detergent, washing powder, washing up liquid, bin bags, trash bags, sponge, stain remover, bleach | Waschmittel, Spülmittel, Putzmittel, Müllbeutel, Schwamm, Fleckenentferner | lessive, liquide vaisselle, sacs poubelle, éponge, produits ménagers, détachant | 洗衣液 洗洁精 垃圾袋 洗衣粉 日用品 生活用品
hardware store : hardware, DIY, tools, hammer, screwdriver, screws, drill, paint, light bulb, torch, flashlight | Baumarkt, Werkzeug, Hammer, Schraubenzieher, Schrauben, Glühbirne, Taschenlampe | bricolage, quincaillerie, outils, marteau, tournevis, perceuse, peinture, ampoule, lampe de poche | 五金 五金店 工具 螺丝刀 灯泡 手电筒
fabric : haberdashery, wool, yarn, knitting, sewing, knitting needles | Stoff, Wolle, Kurzwaren, Garn, Stricknadeln | tissu, mercerie, laine, tricot, tricoter, aiguilles à tricoter | 布料 毛线
sewing kit > fabric > drugstore, supermarket : needle and thread, safety pins | Nähzeug, Nadel und Faden, Sicherheitsnadel | kit de couture, fil et aiguille, épingle à nourrice | 针线 针线包 别针
bicycle shop > sports : bike shop, bike repair, inner tube, bike lock, bike helmet | Fahrradladen, Fahrradwerkstatt, Fahrradschloss, Fahrradhelm | chambre à air, antivol | 自行车店
variety store : pound shop, dollar store | Ein-Euro-Laden | bazar | 杂货店 十元店
`;
