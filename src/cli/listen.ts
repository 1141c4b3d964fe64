import { createSecureContext } from 'node:tls';
import type { Command } from 'commander';
import { type Gateway, startGateway } from '../gateway/gateway';
import type { GatewaySettings } from '../gateway/settings';
import { packageFile, packageVersion } from './package-files';
import { certificateFile, setting, textFile, wholeNumber } from './values';

export interface ListenOptions {
  port: number;
  /** Each reads its file anew. */
  tlsCert?: () => string;
  tlsKey?: () => string;
}

function rereadable(read: (path: string) => string): (path: string) => () => string {
  return (path) => {
    read(path);
    return () => read(path);
  };
}

export function withListenOptions(command: Command): Command {
  return command
    .addOption(setting('--port <n>', 'the port; 0 takes a free one', 'WCM_PORT', wholeNumber(0, 65_535)).default(3000))
    .addOption(
      setting(
        '--tls-cert <file>',
        'the certificate and its chain, as PEM',
        'WCM_TLS_CERT',
        rereadable(certificateFile),
      ),
    )
    .addOption(setting('--tls-key <file>', 'its private key, as PEM', 'WCM_TLS_KEY', rereadable(textFile)));
}

function tlsOf({ tlsCert, tlsKey }: ListenOptions): GatewaySettings['tls'] {
  const [cert, key] = [tlsCert?.(), tlsKey?.()];
  if (cert === undefined && key === undefined) return undefined;
  if (cert === undefined || key === undefined)
    throw new Error('--tls-cert and --tls-key go together: give both or neither.');
  try {
    createSecureContext({ cert, key });
  } catch (cause) {
    throw new Error('--tls-key is not the unencrypted PEM key of --tls-cert.', { cause });
  }
  return { cert, key };
}

function reloadCertificate(gateway: Gateway, options: ListenOptions): void {
  try {
    const tls = tlsOf(options);
    if (tls) gateway.useCertificate(tls);
    gateway.log.info(tls ? 'the certificate is reloaded' : 'there is no certificate to reload');
  } catch (error) {
    gateway.log.error({ cause: (error as Error).message }, 'the former certificate stays in use');
  }
}

/** Runs a gateway until a signal comes, and gives its address. A second signal ends it without waiting. */
export async function listen(
  options: ListenOptions,
  settings: Omit<GatewaySettings, 'port' | 'paneFolder'>,
  onClosed?: () => Promise<void>,
): Promise<string> {
  const { port } = options;
  // Whoever reads the log may go away. Users must not notice.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const gateway = await startGateway({
    ...settings,
    port,
    version: packageVersion(),
    tls: tlsOf(options),
    paneFolder: packageFile('dist/pane'),
  }).catch((cause: unknown) => {
    const { code, syscall } = cause as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw new Error(`Port ${port} is in use. Choose another with --port.`, { cause });
    throw syscall
      ? new Error(`Can't listen on ${settings.host}, port ${port} (${String(code)}). Check --host and --port.`, {
          cause,
        })
      : cause;
  });
  let closing = false;
  const stop = (): void => {
    if (closing) process.exit(1);
    closing = true;
    void gateway
      .close()
      .then(onClosed)
      .then(() => process.exit(0));
  };
  process.on('SIGTERM', stop).on('SIGINT', stop);
  process.on('SIGHUP', () => reloadCertificate(gateway, options));
  if (gateway.metricsUrl) gateway.log.info({ url: gateway.metricsUrl }, 'serving metrics');
  return gateway.url;
}
