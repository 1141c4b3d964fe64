/** Asks for what came with exactly the versions in browsers.json. ESLint holds it to them. */
export function isSupportedBrowser(): boolean {
  return typeof URL.canParse === 'function';
}
