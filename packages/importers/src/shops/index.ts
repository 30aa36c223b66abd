export { applyShopList, type ShopListOptions, type ShopListResult } from './apply.js';
export { writeShopList, writeShopWorkbook } from './write.js';
