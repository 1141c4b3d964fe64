export { applyProperties, type PropertyChange } from './properties';
