import type { PaneConfig } from './pane-config';

export interface Website {
  name: string;
  /** Its SOAP endpoint. */
  url: string;
  rootOid: string;
  /** Where visitors see its root topic. */
  liveUrl?: string;
}

export interface GatewaySettings {
  websites: [Website, ...Website[]];
  /** The built pane. */
  paneFolder: string;
  host: string;
  port: number;
  tls?: { cert: string; key: string };
  /** Empty, or a path such as `/wcm`. */
  basePath?: string;
  /** The proxies whose X-Forwarded-For is believed. */
  trustedProxies?: string[];
  /** In place of the system's CAs, for the WCM server. */
  wcmCa?: string;
  /** The websites whose server may use TLS 1.0 or 1.1. */
  oldTls?: string[];
  credentialsCharset?: PaneConfig['credentialsCharset'];
  /** Besides Microsoft's. */
  frameAncestors?: string[];
  cspReportOnly?: boolean;
  /** In place of Microsoft's public address. */
  officeJsUrl?: string;
  maxContentMb?: number;
  timeoutSeconds?: number;
  maxFailedSignIns?: number;
  /** Switches "Stay signed in" on. */
  secret?: string;
  /** Its tokens are still read, but no more are made. */
  previousSecret?: string;
  signInHours?: number;
  /** How long requests under way may take once it is told to stop. */
  shutdownSeconds?: number;
  /** `methods` are the SOAP methods that get a label of their own. */
  metrics?: { host: string; port: number; methods: readonly string[] };
  version?: string;
  recoveryCopies?: boolean;
  fieldNames?: PaneConfig['fieldNames'];
  sandboxAccounts?: PaneConfig['sandboxAccounts'];
  logLevel?: string;
}

export const DEFAULTS = {
  maxContentMb: 100,
  timeoutSeconds: 120,
  maxFailedSignIns: 10,
  signInHours: 12,
  shutdownSeconds: 30,
  officeJsUrl: 'https://appsforoffice.microsoft.com/lib/1/hosted/office.js',
};
