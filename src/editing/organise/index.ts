export { applyProperties, type PropertyChange, whyUnsaveable } from './properties';
export { propertiesChanged } from './properties-changed';
