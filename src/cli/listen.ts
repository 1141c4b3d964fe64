import { createSecureContext } from 'node:tls';
import type { Command } from 'commander';
import { startGateway } from '../gateway/gateway';
import type { GatewaySettings } from '../gateway/settings';
import { packageFile } from './package-files';
import { certificateFile, setting, textFile, wholeNumber } from './values';

export interface ListenOptions {
  port: number;
  tlsCert?: string;
  tlsKey?: string;
}

export function withListenOptions(command: Command): Command {
  return command
    .addOption(setting('--port <n>', 'the port; 0 takes a free one', 'WCM_PORT', wholeNumber(0, 65_535)).default(3000))
    .addOption(setting('--tls-cert <file>', 'the certificate and its chain, as PEM', 'WCM_TLS_CERT', certificateFile))
    .addOption(setting('--tls-key <file>', 'its private key, as PEM', 'WCM_TLS_KEY', textFile));
}

function tlsOf({ tlsCert: cert, tlsKey: key }: ListenOptions): GatewaySettings['tls'] {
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

/** Runs a gateway until a signal comes, and gives its address. A second signal ends it without waiting. */
export async function listen(
  options: ListenOptions,
  settings: Omit<GatewaySettings, 'port' | 'paneFolder'>,
  onClosed?: () => Promise<void>,
): Promise<string> {
  const { port } = options;
  const gateway = await startGateway({
    ...settings,
    port,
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
  return gateway.url;
}
