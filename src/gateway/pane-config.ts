export interface WebsiteConfig {
  name: string;
  /** Relative to the pane's page. */
  endpoint: string;
  rootOid: string;
  liveUrl?: string;
}

/** The sandbox's passwords are public. */
export interface SandboxAccount {
  name: string;
  password: string;
}

/** What `/config.json` tells the pane. */
export interface PaneConfig {
  websites: [WebsiteConfig, ...WebsiteConfig[]];
  fieldNames: Readonly<Record<string, string | undefined>>;
  credentialsCharset?: 'iso-8859-1' | 'utf-8';
  recoveryCopies: boolean;
  staySignedIn: boolean;
  timeoutSeconds?: number;
  maxContentMb?: number;
  /** Of the pane that the gateway serves now. */
  release?: string;
  /** Set where the server is the sandbox. */
  sandboxAccounts?: SandboxAccount[];
}

/** What `/token` gives for a user name and password. */
export interface SignInToken {
  token: string;
  expires: string;
}
