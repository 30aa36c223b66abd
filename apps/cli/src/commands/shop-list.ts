// Imported on demand, so that other listings do not load the importers.
export { writeShopList, writeShopWorkbook } from '@tikrq/importers';
