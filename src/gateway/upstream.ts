import { Agent } from 'undici';
import { DEFAULTS, type GatewaySettings } from './settings';

/** The connections to the WCM servers. It is ours because reply-from's own agent accepts any certificate. */
export function upstreamAgent({
  wcmCa,
  timeoutSeconds = DEFAULTS.timeoutSeconds,
}: Pick<GatewaySettings, 'wcmCa' | 'timeoutSeconds'>): Agent {
  const timeout = timeoutSeconds * 1000;
  return new Agent({ connect: { ca: wcmCa }, headersTimeout: timeout, bodyTimeout: timeout });
}
