/** The manual's views of a website, besides the Edit view. */
export const OTHER_VIEWS = ['qa', 'prod'] as const;
export type OtherView = (typeof OTHER_VIEWS)[number];

/** The manual's endpoint: the website, then perhaps a view and its deployment system. */
const ENDPOINT = /(\/WebService\/Port\/[^/?]+)(\/[^?]*)?/i;

/** A server has each view at a path of its own. A gateway takes the view as a parameter. */
export function endpointOfView(url: string, view: OtherView): string {
  return ENDPOINT.test(url) ? url.replace(ENDPOINT, `$1/${view}`) : `${url}?view=${view}`;
}
