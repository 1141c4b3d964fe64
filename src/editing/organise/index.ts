export { applyProperties, type PropertyChange, propertiesChanged } from './properties';
