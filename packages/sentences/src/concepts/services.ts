/** What a building provides, and counters that serve. */
export const FACILITIES = `
toilets > female toilets, male toilets : restroom, WC, bathroom, washroom, lavatory, loo, pee, wee, poo, powder room, wash hands, freshen up, bursting, nature calls, take a leak, the john, little girls room, little boys room, relieve myself, potty, spend a penny, urinate, bladder, the facilities, bog | Toilette, WC, Klo, pinkeln, Pipi, Hände waschen, stilles Örtchen, muss mal, frisch machen, austreten, pullern, Örtchen, Lokus, Pipi machen, ganz dringend mal, für kleine Mädchen, für kleine Jungs, Sanitäranlagen | toilettes, WC, pipi, petit coin, sanitaires, chiottes, laver les mains, envie pressante, pisser, me soulager, cabinets, uriner, un besoin pressant, lavabo | 厕所 洗手间 卫生间 公厕 盥洗室 方便一下 尿急 内急 洗手 小便 大便 尿尿 解手 上大号 上小号 拉屎 嘘嘘 憋不住 茅房
female toilets > toilets : ladies, ladies room, ladies toilet, women's toilet, women's restroom, women's bathroom, women's room | Damentoilette, Damenklo, Damen-WC, Frauentoilette | toilettes femmes, toilettes pour femmes, toilettes dames | 女厕 女厕所 女卫生间 女洗手间
male toilets > toilets : gents, men's room, men's toilet, men's restroom, men's bathroom, urinal | Herrentoilette, Herrenklo, Herren-WC, Männerklo, Männertoilette | toilettes hommes, toilettes pour hommes | 男厕 男厕所 男卫生间 男洗手间
accessible toilets : disabled toilet, wheelchair toilet, accessible restroom, accessible bathroom, wheelchair accessible toilet, disabled loo, handicapped toilet | Behindertentoilette, Behinderten-WC, barrierefreie Toilette, barrierefreies WC, Rollstuhltoilette, rollstuhlgerechte Toilette | toilettes handicapés, toilettes accessibles, toilettes PMR, toilettes pour handicapés | 无障碍卫生间 无障碍厕所 无障碍洗手间 残疾人厕所 残疾人卫生间
baby changing > baby care : baby change, changing table, family room, parents room | Wickeltisch, Wickelraum, wickeln | table à langer, espace bébé, nurserie, langer | 换尿布 尿布台 换尿不湿 换纸尿裤
baby care > baby changing : nursing room, breastfeed, breastfeeding, lactation room, mothers room, feed baby | Stillraum, stillen | allaiter, allaitement, salle d'allaitement | 母婴室 哺乳室 喂奶 哺乳
shower : wash up | Dusche, duschen | douche, doucher | 淋浴 洗澡 冲澡 淋浴间
drinking water > =water : water fountain, drinking fountain, tap water, water refill, refill bottle, fill bottle, refill water bottle, fill water bottle, fill up bottle, fill up water bottle | Trinkwasser, Trinkbrunnen, Wasserspender, Flasche auffüllen, Wasserflasche auffüllen | fontaine, fontaine à eau, eau potable, remplir gourde, remplir bouteille | 饮水机 饮水处 接水 热水 开水 直饮水 打水
seating > waiting room > cafe : seat, bench, sit, sit down, rest, take a break, chair, put feet up, take a load off, rest legs, rest feet, sit for a bit | Sitzplatz, Sitzbank, sitzen, hinsetzen, setzen, ausruhen, Sitzgelegenheit, Pause, verschnaufen, Füße hochlegen, Stuhl, Beine ausruhen | banc, asseoir, siège, reposer, me poser, pause, souffler, chaise, place assise, faire une pause | 休息区 休息 坐一下 坐一会 坐坐 坐会 座位 歇歇 歇脚 歇一会 长椅 坐下 歇会 歇一下 椅子 凳子 歇息 坐着
?tired > seating, waiting room > lounge, cafe : exhausted, feet hurt | müde, erschöpft, Füße tun weh | fatigué, crevé, épuisé | 累 走累 困了
waiting room > seating > lounge : waiting area | Warteraum, Wartebereich, Wartesaal | salle d'attente | 候车室 候机室 等候区
lounge > ~lounge : business lounge, VIP lounge, airline lounge | Lounge | salon VIP, lounge, salon d'affaires | 贵宾室 休息室 贵宾厅
sleep pod > hotel, lounge : sleep, nap, lie down, shut eye, snooze, kip, doze | schlafen, Nickerchen, hinlegen, pennen, dösen | dormir, sieste, somme, m'allonger | 睡觉 小睡 睡一会 睡眠舱 眯一会 打盹 躺一会
workspace > business centre, lounge > wifi : coworking, to work, some work, work done | Arbeitsplatz, arbeiten | travailler, espace de travail | 办公 工作区
wifi : wi-fi, internet, get online, check emails, check email, emails, online | WLAN, Internet, E-Mails, Mails checken, surfen | wifi, internet, me connecter, connexion, mails | 无线网 上网 无线网络 联网 网络
charging station > =dead battery : power socket, socket, power outlet, outlet, charging point | Steckdose, Ladestation | prise, prise électrique, borne de recharge | 插座 充电站 充电桩
prayer room : pray, prayer, chapel, mosque, worship, meditate, meditation, multi faith room | Gebetsraum, beten, Kapelle, Andachtsraum, Raum der Stille, meditieren | salle de prière, prier, chapelle, lieu de culte, méditer | 祈祷室 祈祷 礼拜 祷告 礼拜室 冥想
smoking area : smoke, smoking, smoking room, smoking lounge, cigarette break, smoke a cigarette | Raucherbereich, rauchen, Raucherraum, Raucherzone, Zigarette rauchen | fumer, espace fumeur, fumoir, zone fumeur, fumer une cigarette, fumer une clope | 吸烟室 吸烟区 抽烟 吸烟
play area > arcade : playground, kids area, playroom, soft play, to play, can play, bored, let off steam, run around | Spielplatz, Spielecke, spielen, Kinderbetreuung, langweilt sich, toben, austoben | aire de jeux, jouer, garderie, s'ennuie, se défouler | 游乐场 儿童乐园 游乐区 遛娃 孩子玩 小孩玩 玩耍 亲子
information : info, help desk, information desk, customer service, enquiries, reception, help, assistance, tourist information, ask someone, ask a question, complaint | Information, Auskunft, Info, Infoschalter, Infopoint, Kundenservice, Hilfe, Touristeninformation, nachfragen, Frage, Beschwerde, Servicepoint | accueil, information, renseignements, point info, aide, service client, office de tourisme, demander un renseignement, réclamation | 问询处 服务台 咨询台 问讯处 客服 客服中心 服务中心 咨询 前台 问路 总台 投诉 广播找人 开发票
lost property > information > police : lost and found, lost luggage | Fundbüro, Fundsachen, Fundstelle | objets trouvés, objets perdus | 失物招领 失物招领处
police > information : police station, cops, stolen, robbed, theft, pickpocket, pickpocketed | Polizei, Bundespolizei, gestohlen, geklaut, bestohlen, Diebstahl, Anzeige erstatten | police, commissariat, volé, porter plainte, pickpocket | 警察 报警 派出所 警务室 被偷 小偷
wheelchair assistance > information : special assistance, mobility assistance | Mobilitätsservice, Mobilitätshilfe | assistance PMR | 轮椅服务 轮椅租借
pushchair rental > information : stroller rental | Kinderwagenverleih | prêt de poussette | 童车租赁
left luggage : luggage storage, baggage storage, bag storage, lockers, luggage lockers, cloakroom | Schließfach, Schließfächer, Gepäckaufbewahrung, Gepäckschließfach, Garderobe | consigne, casier, consigne à bagages, vestiaire | 行李寄存 寄存处 储物柜 寄存柜 存包
bag wrapping : luggage wrapping, wrap suitcase, wrap luggage | Kofferfolierung | emballage de bagages | 行李打包
baggage carts : trolley, luggage trolley, luggage cart, cart | Gepäckwagen, Kofferkuli, Einkaufswagen | chariot, caddie, chariot à bagages | 手推车 行李车 购物车
check-in : bag drop, check in desk, boarding pass | Check-in, einchecken, Gepäckaufgabe, Gepäck aufgeben, Koffer aufgeben, Bordkarte | enregistrement, enregistrer, dépose bagages, carte d'embarquement | 值机 托运 登机牌 办登机手续 托运行李
flight information : departures board, departure board, timetable | Abflugtafel, Anzeigetafel, Fahrplan | tableau des départs, horaires | 航班信息 时刻表
tickets > ticket machine : ticket office, train ticket, rail ticket, bus ticket, travel card, travel centre, booking office, seat reservation, book a seat, reserve a seat, day pass, day ticket, season ticket, rebook, change ticket, metro card, railcard | Fahrkarte, Ticket, Fahrschein, Zugticket, Reisezentrum, Fahrkartenschalter, Platzreservierung, Bahncard, umbuchen, Sitzplatz reservieren, Sitzplatzreservierung, Tageskarte, Monatskarte, Deutschlandticket, Fahrgastrechte | billet, billet de train, ticket, guichet, billetterie, titre de transport, ticket de bus, ticket de tram, abonnement de tram, carnet de tickets, réserver une place, passe navigo | 车票 火车票 售票处 买票 取票 票 改签 退票 地铁票 高铁票 补票 交通卡 公交卡
ticket machine > tickets : | Fahrkartenautomat, Ticketautomat, Fahrscheinautomat | borne de billets, distributeur de tickets | 售票机 取票机 自动售票机
vending machine : | Automat, Snackautomat, Getränkeautomat | distributeur de boissons | 自动售货机 售货机 贩卖机
atm > cash > bank : cash machine, cashpoint, cash point, cash dispenser, hole in the wall | Geldautomat, Bankautomat, Bankomat, EC-Automat | distributeur, distributeur de billets, distributeur automatique, DAB | 取款机 提款机 自动取款机 柜员机
cash > atm > bank : money, withdraw, withdrawal, cash out, money out, take out money, take out cash, banknotes, notes, bills, dough, small change, coins | Bargeld, Geld, abheben, Kohle, Bares, Scheine, Kleingeld, Münzen, Knete, Moneten | argent, liquide, espèces, retirer, retrait, cash, du fric, des sous, thune, monnaie, pognon, billets de banque | 取钱 现金 取款 取现 提现 钱 零钱 现钞
bank : bank branch, bank account, deposit, banking | Bank, Sparkasse, Konto, einzahlen, Überweisung | banque, compte bancaire, virement, déposer un chèque | 银行 存钱 转账 存款
currency exchange > exchange, currency > bank : exchange, currency, foreign currency, bureau de change, money exchange, money changer, forex | Wechselstube, Geldwechsel, Devisen, Währung, Fremdwährung | bureau de change, devises | 货币兑换 换钱 换汇 兑换 外币 换外币
euros > currency exchange, exchange, atm > bank : dollars, pounds, yen, francs, local currency | Euro, Dollar, Pfund, Franken | euros, dollars, livres sterling | 欧元 美元 美金 人民币 日元 英镑
money transfer > bank, post office : western union, wire money | Geldtransfer | transfert d'argent | 汇款
tax refund : VAT, VAT refund, tax back, VAT back | Steuererstattung, Mehrwertsteuer, Mehrwertsteuererstattung | détaxe, remboursement de TVA | 退税
post office > parcel locker : post, mail, courier | Post, Postamt, Postfiliale, Paketshop | poste, bureau de poste, point relais | 邮局 快递 邮寄 驿站
parcel > post office > parcel locker : package | Paket, Päckchen, Retoure | colis, recommandé | 包裹
letter > post office, post box : | Brief | lettre, courrier | 寄信 信件
stamps > post office > tobacconist, newsagent : postage | Briefmarke, Porto | timbre | 邮票
post box > post office : letterbox, mailbox, postbox | Briefkasten | boîte aux lettres | 邮筒 信箱
parcel locker > post office : amazon locker | Packstation | consigne à colis | 快递柜
copy shop > photo shop, stationery : print, printing, photocopy, copies, printed, scan | Copyshop, drucken, ausdrucken, kopieren, Kopie | imprimer, photocopie, impression, reprographie | 打印 复印 打印店
photo booth > photo shop : passport photo, ID photo, passport picture | Passfoto, Passbild, Fotoautomat | photo d'identité, photomaton | 证件照 拍照片 大头贴
locksmith > shoe repair : key cutting, key cut, spare key, copy key | Schlüsseldienst, Schlüssel nachmachen | serrurier, double de clé, double des clés, refaire clé | 配钥匙 开锁
travel agency : travel agent, book holiday, book trip | Reisebüro, Urlaub buchen, Reise buchen | agence de voyages, réserver voyage | 旅行社
car rental : car hire, rental car, hire car, a rental, rental desk | Mietwagen, Autovermietung, Leihwagen, Mietauto | location de voiture, voiture de location | 租车
bicycle rental : bike rental, bike hire | Fahrradverleih, Leihrad, Leihfahrrad | location de vélo | 共享单车
car repair : mechanic, garage, tyres, tires, oil change | Autowerkstatt, Werkstatt, Reifen, Ölwechsel | garagiste, garage, pneus, vidange | 修车 汽修
car wash : | Waschanlage, Autowäsche | lavage auto | 洗车
petrol station : petrol, gas station, fuel, diesel | Tankstelle, tanken, Benzin | station service, essence | 加油站 加油
vet : veterinarian | Tierarzt | vétérinaire | 宠物医院 兽医
pet relief area : dog toilet | Hundetoilette | canisite | 宠物厕所
payphone : public phone, phone box | Telefonzelle | cabine téléphonique | 公用电话
fitting room : changing room | Umkleide | cabine d'essayage | 试衣间
food bank : soup kitchen | Suppenküche | banque alimentaire | 食物银行
hotel : | Hotel, übernachten | hôtel | 酒店 宾馆 住宿
cinema : movie, movies, film, movie theater, cinema ticket, movie ticket, watch movie, watch film | Kino, Film, Kinokarte | cinéma, ciné, film, place de cinéma | 电影 电影院 影院 影城 电影票
theatre : theater | Theater | théâtre | 剧院
gym : fitness, workout, work out, exercise, yoga, fitness centre | Fitnessstudio, Fitness, trainieren, Sport machen, Yoga | salle de sport, musculation, faire du sport, yoga | 健身房 健身 锻炼 瑜伽 撸铁
swimming pool > ~游泳 : swim, swimming, pool | Schwimmbad, schwimmen | piscine, nager | 游泳 游泳馆 游泳池
arcade : amusements | Spielhalle | salle d'arcade | 电玩城 游戏厅 抓娃娃 打游戏
karaoke > ~ktv : KTV | Karaoke | karaoké | 唱歌 唱k 卡拉ok
bowling : | Bowling, kegeln | bowling | 保龄球
museum > gallery : exhibition | Museum, Ausstellung | musée, exposition | 博物馆 展览
`;

/** Where a trip usually ends. With a number, the first three name one place: "Gleis 4", "B12登机口". */
export const WAYS_OUT = `
gate : boarding gate, departure gate | Gate, Flugsteig | porte, porte d'embarquement | 登机口 检票口
platform : track | Gleis, Bahnsteig | quai, voie | 站台 月台
entrance : exit, way out, main entrance | Ausgang, Eingang, Haupteingang | sortie, entrée | 出口 入口 大门 出入口
parking : car park, parking lot, parking garage, my car, parked | Parkplatz, Parkhaus, Tiefgarage, meinem Auto, zum Auto | parking, ma voiture, garé | 停车场 车库 停车 地库 取车
taxi : cab, taxi rank, taxi stand, uber | Taxi, Taxistand | taxi, station de taxis, VTC | 出租车 打车 的士 网约车
bus stop : bus station, shuttle | Bushaltestelle, Haltestelle, Busbahnhof | arrêt de bus, gare routière, navette | 公交站 公交车站 大巴 巴士
train station : railway station, metro, subway station, underground | S-Bahn, U-Bahn | métro, RER | 地铁 地铁站 火车站
security : security check, security control, checkpoint | Sicherheitskontrolle, Security | contrôle de sécurité, sécurité, sûreté | 安检
passport control : border control, immigration | Passkontrolle | contrôle des passeports | 边检 护照检查
baggage claim : baggage reclaim, carousel, luggage belt | Gepäckausgabe, Gepäckband | livraison des bagages, tapis à bagages | 行李提取 行李转盘
arrivals : arrivals hall | Ankunftshalle | hall des arrivées | 到达大厅
meeting point : | Treffpunkt | point de rencontre, point de rendez vous | 集合点
`;

/**
 * Words that mean nothing alone, and change what a thing beside them means. One marked `!` is never passed over: a shop
 * that sells shoes is not one that mends them.
 */
export const MODIFIERS = `
!repair : repaired, fix, fixed, mend, mended, broken, broke, cracked, smashed, not working, stopped working, ripped, torn | reparieren, Reparatur, repariert, kaputt, defekt, gebrochen, gerissen, gesprungen | réparer, réparation, cassé, en panne, abîmé, déchiré, marche plus | 修 维修 修理 坏 摔坏 碎
!rent : rental, hire, borrow | mieten, leihen, ausleihen, Verleih, Vermietung | louer, location, emprunter | 租 借 租借 租赁
!lost > =lost property : lose, missing, misplaced, can't find, cannot find, left behind, i left, i've left | verloren, vermisse, liegen lassen, liegen gelassen, liegengelassen | perdu, égaré, trouve plus, retrouve plus | 丢 丢失 不见 找不到 弄丢 遗失 迷路 走丢 走失
!sell : | verkaufen | vendre, revendre | 卖掉 回收
!already : just had, had | schon, bereits, hatte | déjà | 已经 过了 刚刚
!pet : dog, puppy, cat, kitten | Hund, Katze, Haustier, Hunde, Katzen | chien, chat, chiot, chaton | 宠物 狗 猫 狗狗
!car : vehicle | Auto, Wagen | voiture, bagnole, auto | 汽车 车
!bicycle > bicycle shop : bike | Fahrrad | vélo | 自行车 单车
!keys : | Schlüssel | clé, clef | 钥匙
!documents : passport, ID card, credit card, bank card | Pass, Reisepass, Ausweis, Kreditkarte, Dokument | passeport, carte bancaire, papiers, document | 护照 身份证 银行卡 证件 文件
stow : leave, stash, drop off, drop, dump, put away, lock up, store my, store our, store a, to store | abgeben, abstellen, aufbewahren, einschließen, deponieren, verstauen, unterstellen, lagern, loswerden | déposer, laisser, poser, stocker, garder | 寄存 存 存放 放
send : ship, sending, posted | schicken, verschicken, senden, versenden, abschicken, aufgeben, einwerfen | envoyer, poster, expédier | 寄
change : changed, changing, replace, replaced, swap, convert, to exchange | wechseln, tauschen, umtauschen, austauschen | changer, change, remplacer, échanger | 换 更换
charge > =charging station : recharge, charging, charged, plug in | aufladen, laden | recharger, charger, brancher | 充电 充
dead : not charging, won't charge, dying, died, flat, empty, running low, running out, ran out, about to die | leer | déchargé, à plat, mort, vide | 关机
clean : cleaned, wash, washed | reinigen, waschen, putzen | nettoyer, laver | 洗 清洗
cut : dye, dyed, styled | schneiden, färben | couper, coupe, teindre | 剪 染 烫
hair > hairdresser : beard, fringe, bangs | Haare, Haar, Bart | cheveux, barbe, frange | 头发 刘海
screen : display | Display, Bildschirm | écran | 屏幕
`;

/** Whom a thing is for. Unless a combination says otherwise, that changes nothing. */
export const PEOPLE = `
baby : infant, toddler, newborn, little one | Baby, Säugling, Kleinkind | bébé, nourrisson | 宝宝 婴儿 宝贝
child : children, kid, son, daughter, boy, girl, niece, nephew, grandson, granddaughter, grandchildren | Kind, Kinder, Sohn, Tochter, Enkel, Enkelin, Nichte, Neffe, Mädchen | enfant, fils, fille, gamin, garçon, neveu, nièce, petit fils, petite fille | 孩子 小孩 儿童 儿子 女儿 小朋友 娃 小孩子
women : woman, womens, wife, girlfriend | Damen, Frauen, Frau, Freundin | femme, dame, copine, épouse | 女士 女生 老婆 女朋友 妻子 女式
men : man, mens, husband, boyfriend | Herren, Männer, Mann | homme, mari, copain | 男士 男生 老公 男朋友 丈夫 男式
`;
