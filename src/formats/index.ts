export * from './converters';
export * from './core';
