export { addRemark, changePassword, copyObject, moveObject } from '../organise/housekeeping';
export { insertReference } from '../organise/insert-reference';
export {
  badAddresses,
  changeProperties,
  isNumeric,
  problemWith,
  type Property,
  type PropertyChange,
  readProperties,
  whyUnsaveable,
} from '../organise/properties';
export { valueText } from '../organise/value-text';
export { STANDARD_PROPERTIES } from '../organise/property';
