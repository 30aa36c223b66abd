/** Shops for what is worn. */
export const FASHION_SHOPS = `
*clothes > fashion, department store : clothing, apparel, clothes shop, clothing store, boutique, outfit, to wear, garment | Kleidung, Klamotten, Bekleidung, Modegeschäft, Mode, anziehen, Anziehsachen, Outfit | vêtements, habits, fringues, prêt à porter, mode, tenue, m'habiller | 衣服 服装 服装店 服饰 衣物
*shoes > ~shoes > sports, department store : shoe shop, shoe store, footwear | Schuhe, Schuhgeschäft, Schuhladen | chaussures, chausseur, godasses, souliers | 鞋 鞋子 鞋店
bags > luggage > department store : bag shop, luggage shop, leather goods, tote | Tasche, Lederwaren | sac, maroquinerie, sacoche | 包 包包 箱包 皮具
jewellery > ~jewellery : jewelry, jeweller, jeweler, necklace, ring, earrings, bracelet, pendant, brooch, engagement ring, wedding ring, diamond, anklet, charm, gold chain, piercing, ears pierced | Schmuck, Juwelier, Kette, Halskette, Ring, Ohrringe, Armband, Ehering, Ohrstecker, Armreif, Anhänger, Brosche, Verlobungsring, Ohrloch stechen | bijoux, bijouterie, bijoutier, collier, bague, boucles d'oreilles, bracelet, alliance, pendentif, bague de fiançailles, chaîne, broche, gourmette, percer les oreilles | 珠宝 首饰 项链 戒指 耳环 手链 手镯 钻戒 黄金 金店 耳钉 饰品 珠宝店 金饰 对戒 婚戒 吊坠 银饰 玉镯
sports > department store : sports shop, sporting goods, sportswear, sports gear, sports equipment, outdoor shop | Sportgeschäft, Sportartikel, Sportsachen, Sportladen, Sport, Sportkleidung | sport, articles de sport, vêtements de sport | 体育用品 运动用品 运动服 运动装 运动品牌 户外用品 运动
department store : | Kaufhaus, Warenhaus | grand magasin | 百货 百货商店
second hand : thrift shop, charity shop, vintage | Secondhand | friperie, seconde main | 二手店 中古店
tailor : alterations, hemmed, seamstress | Schneider, Schneiderei, Änderungsschneiderei, kürzen | retouches, retoucherie, couturier, couturière, ourlet | 裁缝 改衣服 改裤脚 改衣
shoe repair : cobbler, shoe shine, reheel | Schuster, Schuhmacher, Schuhreparatur | cordonnier, cordonnerie | 修鞋 擦鞋 洗鞋
dry cleaner : dry cleaning, laundry, launderette, laundromat, dry cleaned | Reinigung, Wäscherei, Waschsalon | pressing, laverie, teinturier, nettoyage à sec | 干洗 干洗店 洗衣店 洗衣服
watch repair > ~montre service, ~watch repair > =watch : watchmaker, watch battery, watch strap | Uhrmacher, Uhrenbatterie, Uhrenarmband | horloger, horlogerie, pile de montre, bracelet de montre | 修表 修手表 表带
`;

export const GARMENTS = `
shirt > =clothes : t-shirt, tshirt, blouse, polo, tank top, dress shirt, clean shirt | Hemd, T-Shirt, Shirt, Bluse, Oberteil, Polohemd, Unterhemd | chemise, t-shirt, tee shirt, chemisier, polo, débardeur, tunique | 衬衫 t恤 衬衣 短袖 上衣 背心 polo衫 打底衫
jeans > =clothes : trousers, pants, shorts, leggings, chinos, denim | Jeans, Hose, Shorts, Leggings | jean, pantalon, short, legging, bermuda | 牛仔裤 裤子 短裤 长裤 打底裤
dress > =womenswear : skirt, gown | Kleid, Rock | robe, jupe | 连衣裙 裙子 礼服 旗袍
jacket > =clothes : coat, raincoat, parka, anorak, blazer, puffer | Jacke, Mantel, Regenjacke, Anorak, Weste | veste, manteau, blouson, imperméable, doudoune, k-way | 外套 夹克 大衣 羽绒服 风衣 雨衣 冲锋衣
jumper > =clothes : sweater, hoodie, cardigan, pullover, sweatshirt, fleece, something warm to wear | Pullover, Pulli, Hoodie, Strickjacke | pull, sweat, gilet, polaire | 毛衣 卫衣 针织衫
?feeling cold > =jacket : freezing, i'm cold, i am cold | mir ist kalt, friere | j'ai froid | 好冷 太冷
suit > =menswear : tuxedo | Anzug, Sakko | costume, costard | 西装 西服 正装
tie > =menswear : bow tie, cufflinks | Krawatte, Schlips | cravate, noeud papillon | 领带
scarf > =clothes : shawl, gloves, mittens, hat, cap, beanie, sun hat, baseball cap, beret, earmuffs, bandana | Schal, Halstuch, Handschuhe, Mütze, Hut, Kappe, Basecap, Stirnband, Tuch | écharpe, foulard, gants, bonnet, chapeau, casquette, béret, moufles, bob | 围巾 丝巾 手套 帽子 鸭舌帽 毛线帽 遮阳帽
belt > bags, clothes > =clothes : | Gürtel | ceinture | 皮带 腰带
socks > ~calzedonia, underwear > clothes, shoes, sports > drugstore : tights, stockings, pantyhose | Socken, Strümpfe, Strumpfhose | chaussettes, collants | 袜子 丝袜 连裤袜
underwear > lingerie, ~underwear, ~lingerie, ~内衣 > =clothes : lingerie, bra, knickers, panties, boxers, briefs, underpants, undies, pyjamas, pajamas, nightie | Unterwäsche, BH, Unterhose, Dessous, Slip, Boxershorts, Schlafanzug, Pyjama, Nachthemd | sous vêtements, lingerie, soutien gorge, soutif, culotte, caleçon, slip, boxer, pyjama, nuisette | 内衣 内裤 文胸 胸罩 睡衣 秋裤
swimwear > sports, ~calzedonia > =underwear : swimsuit, bikini, swimming trunks, swim shorts, bathing suit, swimming costume, trunks | Badehose, Badeanzug, Bikini, Bademode, Badesachen | maillot de bain, bikini, maillot | 泳衣 泳裤 比基尼 泳装
womenswear > =clothes : | Damenmode, Damenbekleidung | mode femme | 女装
menswear > =clothes : | Herrenmode, Herrenbekleidung | mode homme | 男装
childrenswear > baby shop, ~kids, ~junior > =clothes : kidswear, onesie, babygrow | Kindermode, Strampler | mode enfant, layette, grenouillère | 童装 婴儿服
childrens shoes > ~kids > =shoes : | Kinderschuhe | chaussures enfant | 童鞋
trainers > sneakers, sports > shoes : sneakers, running shoes, tennis shoes, gym shoes, sports shoes | Turnschuhe, Sneaker, Sportschuhe, Laufschuhe | baskets, tennis, sneakers, chaussures de sport, chaussures de course | 运动鞋 球鞋 跑鞋 跑步鞋 板鞋 篮球鞋
boots > =shoes : sandals, flip flops, high heels, heels, slippers, loafers, shoelaces, laces, insoles, shoe polish | Stiefel, Sandalen, Flipflops, Badelatschen, Hausschuhe, Pumps, Schnürsenkel, Einlegesohlen, Schuhcreme | bottes, bottines, sandales, tongs, escarpins, talons, chaussons, pantoufles, lacets, semelles, cirage | 靴子 凉鞋 拖鞋 高跟鞋 皮鞋 鞋带 鞋垫
sports kit > sports : tracksuit, gym clothes, activewear, yoga mat, football, soccer ball, basketball, ball, racket, racquet, goggles, dumbbells, tent, sleeping bag, hiking boots, jersey, cleats, football boots, shin pads, swim cap, skipping rope, sports bra, hiking gear, ski gear, yoga pants, running gear, gym kit | Trainingsanzug, Jogginghose, Yogamatte, Fußball, Ball, Schläger, Schwimmbrille, Hanteln, Zelt, Schlafsack, Wanderschuhe, Trikot, Fußballschuhe, Badekappe, Springseil, Sport-BH, Sporthose, Sporttasche, Laufsachen | survêtement, jogging, tapis de yoga, ballon de foot, ballon, raquette, lunettes de natation, haltères, tente, sac de couchage, maillot de foot, chaussures de randonnée, crampons, survêt, bonnet de bain, corde à sauter, brassière, sac de sport, tenue de sport | 瑜伽垫 足球 篮球 球拍 羽毛球拍 泳镜 哑铃 帐篷 睡袋 瑜伽裤 球衣 运动裤 跳绳 泳帽 护膝 网球拍 乒乓球 羽毛球 登山鞋 健身服
handbag > =bags : purse, wallet, clutch, card holder | Handtasche, Geldbeutel, Portemonnaie, Geldbörse, Brieftasche | sac à main, portefeuille, porte monnaie | 手提包 钱包 挎包 女包 卡包
backpack > bags, luggage, sports > department store : rucksack, school bag, daypack | Rucksack, Schulranzen | sac à dos, cartable | 背包 双肩包 书包
suitcase > luggage, bags > department store : luggage, baggage, cabin bag, holdall, luggage tag, padlock, luggage strap | Koffer, Gepäck, Reisetasche, Trolley, Kofferanhänger, Vorhängeschloss | valise, bagages, sac de voyage, cadenas | 行李箱 行李 拉杆箱 箱子 旅行箱
neck pillow > travel pillow, luggage, bags > newsagent : travel pillow, eye mask, sleep mask, pillow | Nackenkissen, Reisekissen, Schlafmaske, Nackenhörnchen | coussin de voyage, oreiller de voyage, masque de sommeil, masque de nuit, tour de cou | 颈枕 u型枕 眼罩 旅行枕 护颈枕
umbrella > drugstore, bags, convenience store, department store > supermarket, gifts : brolly, poncho | Regenschirm, Schirm, Knirps, Regenschutz | parapluie | 雨伞 伞 太阳伞 雨具
?raining > =umbrella : pouring | regnet | pleut | 下雨
watch > watches > jewellery : wristwatch | Uhr, Armbanduhr | montre | 手表 腕表 钟表
`;
