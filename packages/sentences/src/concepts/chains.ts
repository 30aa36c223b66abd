/**
 * Well-known chains by the names that people use, a chain a line. They add to those of the name-suggestion-index, and
 * one that a venue lacks is known to be missing: "Pizza Hut" is then neither a pizza nor a hat.
 */
export const KNOWN_CHAINS = `
McDonald's|Maccas|Mickey D's|McDo|MacDo|Mäcces|Mekkes|麦当劳|金拱门
Burger King|汉堡王
Pizza Hut|必胜客
Domino's|达美乐
Taco Bell|塔可贝尔
KFC|Kentucky Fried Chicken|肯德基
Starbucks|星巴克
Costa Coffee|咖世家
Luckin Coffee|瑞幸|瑞幸咖啡
Dunkin' Donuts|Dunkin'|唐恩都乐
Häagen-Dazs|哈根达斯
Dairy Queen|DQ|冰雪皇后
Heytea|喜茶
Nayuki|奈雪|奈雪的茶
A Little Tea|一点点
Haidilao|海底捞
Apple Store|苹果店|苹果专卖店
Samsung|三星
Huawei|华为
Xiaomi|小米|小米之家
Dyson|戴森
Alienware|外星人
Xpeng|小鹏|小鹏汽车
Nike|耐克
Adidas|阿迪达斯|阿迪
Puma|彪马
Fila|斐乐
New Balance|新百伦
Under Armour|安德玛
Vans|范斯|万斯
Converse|匡威
Skechers|斯凯奇
Timberland|添柏岚
Kappa|卡帕
Clarks|其乐
Decathlon|迪卡侬
Foot Locker
Uniqlo|优衣库
Muji|无印良品
Miniso|名创优品
Pop Mart|泡泡玛特
Zara|飒拉
Jack & Jones|杰克琼斯
Calvin Klein|CK|卡尔文克莱恩
Victoria's Secret|维多利亚的秘密|维密
Charles & Keith|小CK
Hotwind|热风
JNBY|江南布衣
Levi's|李维斯
Swarovski|施华洛世奇
Pandora|潘多拉
Sephora|丝芙兰
Watsons|屈臣氏
Innisfree|悦诗风吟
Laneige|兰芝
L'Occitane|欧舒丹
The Body Shop|美体小铺
Chanel|香奈儿
Dior|迪奥
Gucci|古驰
Louis Vuitton|LV|路易威登
Mothercare|好妈妈
Purcotton|全棉时代
IKEA|宜家
`;
