export interface WebsiteConfig {
  name: string;
  /** Relative to the pane's page. */
  endpoint: string;
  rootOid: string;
}

/** What `/config.json` tells the pane. */
export interface PaneConfig {
  websites: [WebsiteConfig, ...WebsiteConfig[]];
  /** Set where the server is the sandbox. */
  sandboxAccounts?: { name: string; password: string }[];
}
