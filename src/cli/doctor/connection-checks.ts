import { connect } from 'node:tls';
import { tlsSettings } from '../../soap/node-http';
import { isFault, TransportError, WcmFault } from '../../wcm';
import type { Finding } from './finding';

const ALLOWED_WEBSITES =
  'In the Admin client, under Configuration > Applications > WebServiceApplication > Parameters, add the website to allowedWebsites (empty by default) and keep it out of deniedWebsites.';
const ADDRESS = 'The address has the form http://host/wcm/WebService/Port/{website}/edit.';

function systemCode(error: unknown): string | undefined {
  const { code, cause } = (error ?? {}) as { code?: unknown; cause?: unknown };
  return typeof code === 'string' ? code : cause ? systemCode(cause) : undefined;
}

function failure(check: string, summary: string, remedy: string): Finding {
  return { check, status: 'failure', summary, remedy };
}

export function reachedFindings(url: URL): Finding[] {
  const tls: Finding =
    url.protocol === 'https:'
      ? { check: 'TLS', status: 'ok', summary: 'The certificate is trusted.' }
      : {
          check: 'TLS',
          status: 'warning',
          summary: 'The server speaks plain HTTP, so passwords travel unencrypted from the gateway to it.',
          remedy: 'Run the gateway on the same host or a trusted network, or give the server HTTPS.',
        };
  return [{ check: 'Reachability', status: 'ok', summary: `${url.host} answers.` }, tls];
}

/** The old version of TLS that a server speaks, if that is why no connection was made. It sends nothing but a handshake. */
export function oldTlsOf({ protocol, hostname, port }: URL): Promise<string | undefined> {
  if (protocol !== 'https:') return Promise.resolve(undefined);
  return new Promise((resolve) => {
    const options = {
      host: hostname.replace(/^\[|\]$/g, ''),
      port: Number(port || 443),
      rejectUnauthorized: false,
      timeout: 5000,
    };
    const socket = connect({ ...options, ...tlsSettings({ allowOld: true }) }, () => {
      resolve(
        /^TLSv1(\.1)?$/
          .exec(socket.getProtocol() ?? '')?.[0]
          .replace(/^TLSv1$/, 'TLSv1.0')
          .replace('v', ' '),
      );
      socket.destroy();
    });
    socket
      .on('timeout', () => socket.destroy())
      .on('error', () => undefined)
      .on('close', () => resolve(undefined));
  });
}

export function oldTlsFailure(url: URL, version: string): Finding[] {
  const remedy = 'Give the server TLS 1.2, or allow the old version for it with --allow-old-tls.';
  return [...reachedFindings(url).slice(0, 1), failure('TLS', `The server offers only ${version}.`, remedy)];
}

/** Why the first call failed, after the steps that it did get through. */
export function connectionFailure(url: URL, user: string, error: unknown): Finding[] {
  const problem = error instanceof TransportError ? error.problem : undefined;
  const code = systemCode(error) ?? '';
  const { message } = error as Error;
  if (/CERT|SSL|TLS|SIGNATURE|EPROTO/.test(code)) {
    const remedy =
      'Give the CA’s certificate with --wcm-ca, use the host name that the certificate has, or renew it. For a port without TLS, use http://.';
    return [...reachedFindings(url).slice(0, 1), failure('TLS', `No trusted connection (${code}).`, remedy)];
  }
  if (problem === 'no-answer' || problem === 'timeout')
    return [
      failure(
        'Reachability',
        `${url.host} does not answer (${code || problem}).`,
        'Check the host name, the port and firewalls, and that the server runs.',
      ),
    ];
  if (problem === 'unauthorized' || isFault(error, 'LoginException', 'InvalidContextIdException'))
    return [
      ...reachedFindings(url),
      failure(
        'Login',
        `The login of ${user} was refused.`,
        'Check the name and password, and that the user has access to the WCM system and this website. If they have umlauts, try --credentials-charset utf-8.',
      ),
    ];
  if (isFault(error, 'RunlevelException'))
    return [
      ...reachedFindings(url),
      failure('Run level', message, 'Raise the website to run level 10 in the Admin client.'),
    ];
  if (isFault(error, 'LicenseException'))
    return [...reachedFindings(url), failure('Login', message, 'Free or renew a licence.')];
  const summary = error instanceof WcmFault ? `${error.exception}: ${message}` : message;
  return [...reachedFindings(url), failure('Endpoint', summary, `${ADDRESS} ${ALLOWED_WEBSITES}`)];
}

export function cookieFinding(sessionsStarted: number): Finding {
  if (sessionsStarted === 1)
    return { check: 'Cookies', status: 'ok', summary: 'The server keeps one login by its cookie.' };
  return {
    check: 'Cookies',
    status: 'warning',
    summary: `The server ${sessionsStarted === 0 ? 'sets no session cookie' : 'forgets its session cookie'}, so each write may take a licence until it times out.`,
    remedy: 'Enable cookie sessions in the servlet engine, let proxies pass cookies, and make a load balancer sticky.',
  };
}
