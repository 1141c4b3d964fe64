export { applyProperties, type PropertyChange, propertiesChanged, whyUnsaveable } from './properties';
