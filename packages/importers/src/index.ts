export type { ImportAccount } from './account/account.js';
export type { UnreadProperty } from './account/unread.js';
export { groupWarnings, type WarningGroup } from './account/warnings.js';
export { checkVenue, type Finding } from './check/index.js';
export { applyFixes, type FixesResult } from './fixes/apply.js';
export type { Fix } from './fixes/fix.js';
export { importVenue, writeMapping, type ImportOptions } from './import.js';
export { IMPORT_LIMITS } from './limits.js';
export type { ImportReport } from './report.js';
export {
  applyShopList,
  writeShopList,
  writeShopWorkbook,
  type ShopListOptions,
  type ShopListResult,
} from './shops/index.js';
