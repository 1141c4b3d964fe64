import { isIP } from 'node:net';
import { Command, Option } from 'commander';
import { DEFAULTS, type GatewaySettings } from '../gateway/settings';
import { type FieldNames, OPERATION_NAMES } from '../wcm';
import { listen, type ListenOptions, withListenOptions } from './listen';
import { caOption, charsetOption, fieldOption, oldTlsOption } from './server-options';
import { listOf, onOrOff, setting, textFile, webAddress, wholeNumber } from './values';
import { addEndpoints, addLiveUrls, addRootOids, type NamedEndpoint, oldTlsWebsites, toWebsites } from './websites';

const MIN_SECRET_LENGTH = 32;

interface Options
  extends
    ListenOptions,
    Pick<
      GatewaySettings,
      | 'host'
      | 'basePath'
      | 'wcmCa'
      | 'credentialsCharset'
      | 'maxContentMb'
      | 'maxFailedSignIns'
      | 'signInHours'
      | 'recoveryCopies'
      | 'shutdownSeconds'
      | 'logLevel'
    > {
  wcm: NamedEndpoint[];
  rootOid?: Map<string, string>;
  liveUrl?: Map<string, string>;
  field?: FieldNames;
  allowOldTls?: string[] | true;
  trustProxy?: string[];
  frameAncestor?: string[];
  csp: 'enforce' | 'report';
  timeout: number;
  secretFile?: string;
  previousSecretFile?: string;
  officeJs?: string;
  metricsPort?: number;
  metricsHost: string;
}

function basePath(text: string): string {
  if (!text.split('/').every((step) => /^([\w~-][\w.~-]*)?$/.test(step)))
    throw new Error('It must be a path such as /wcm.');
  return `/${text}`.replace(/\/+/g, '/').replace(/\/$/, '');
}

function each(isValid: (item: string) => boolean, expected: string): (text: string, earlier?: string[]) => string[] {
  return (text, earlier = []) => {
    if (!listOf(text).every(isValid)) throw new Error(`Each must be ${expected}.`);
    return [...earlier, ...listOf(text)];
  };
}

const proxies = each(
  (item) => item === 'loopback' || isIP(item.replace(/\/\d{1,3}$/, '')) > 0,
  'an IP address, a range such as 10.0.0.0/8, or loopback',
);
const origins = each(
  (item) => /^https:\/\/(\*\.)?[\w.-]+(:\d+)?$/.test(item),
  'an origin such as https://portal.company.example',
);

/** Not a flag itself, since any user of the machine can read those. */
function secretOf(fromFile: string | undefined, variable: string, flag: string): string | undefined {
  const secret = (fromFile ?? process.env[variable])?.trim();
  if (secret !== undefined && secret.length < MIN_SECRET_LENGTH)
    throw new Error(
      `The secret (${variable}, ${flag}) needs at least ${MIN_SECRET_LENGTH} characters. Make one with: openssl rand -base64 32`,
    );
  return secret;
}

function scriptAddress(text: string): string {
  const url = webAddress(text);
  if (url.protocol !== 'https:' || !/^[\w.-]+(:\d+)?$/.test(url.host))
    throw new Error('It must be an https:// address.');
  return url.href;
}

async function run(options: Options): Promise<void> {
  const secret = secretOf(options.secretFile, 'WCM_SECRET', '--secret-file');
  const { metricsPort: port, metricsHost: host } = options;
  const url = await listen(options, {
    ...options,
    websites: toWebsites(options.wcm, options.rootOid, options.liveUrl),
    fieldNames: options.field,
    oldTls: oldTlsWebsites(options.allowOldTls, options.wcm),
    trustedProxies: options.trustProxy,
    frameAncestors: options.frameAncestor,
    cspReportOnly: options.csp === 'report',
    timeoutSeconds: options.timeout,
    secret,
    previousSecret: secretOf(options.previousSecretFile, 'WCM_PREVIOUS_SECRET', '--previous-secret-file'),
    officeJsUrl: options.officeJs,
    metrics: port === undefined ? undefined : { host, port, methods: OPERATION_NAMES },
  });
  console.log(`Open ${url}`);
  if (!secret)
    console.log(
      'There is no secret (WCM_SECRET, --secret-file), so “Stay signed in” is off: users type their password in each Word window.',
    );
}

export const serveCommand = withListenOptions(new Command('serve'))
  .description('run the gateway in front of a WCM server')
  .addOption(
    setting(
      '--wcm <[name=]url>',
      'a website’s endpoint, …/WebService/Port/{website}/edit; repeatable',
      'WCM_URL',
      addEndpoints,
    ).makeOptionMandatory(),
  )
  .addOption(
    setting(
      '--root-oid <[name=]oid>',
      'the topic where browsing starts (default: 1); repeatable',
      'WCM_ROOT_OID',
      addRootOids,
    ),
  )
  .addOption(
    setting('--live-url <[name=]url>', 'where visitors see the root topic; repeatable', 'WCM_LIVE_URL', addLiveUrls),
  )
  .addOption(caOption())
  .addOption(oldTlsOption())
  .addOption(charsetOption())
  .addOption(fieldOption())
  .addOption(
    new Option('--host <address>', 'the address to listen on; 0.0.0.0 for all').env('WCM_HOST').default('127.0.0.1'),
  )
  .addOption(setting('--base-path <path>', 'the path under which everything is served', 'WCM_BASE_PATH', basePath))
  .addOption(
    setting('--trust-proxy <addresses>', 'the proxies whose X-Forwarded-For is believed', 'WCM_TRUST_PROXY', proxies),
  )
  .addOption(
    setting(
      '--frame-ancestor <origin>',
      'another site that may frame the pane; repeatable',
      'WCM_FRAME_ANCESTORS',
      origins,
    ),
  )
  .addOption(
    new Option('--csp <mode>', 'report only logs breaches in the browser')
      .choices(['enforce', 'report'])
      .env('WCM_CSP')
      .default('enforce'),
  )
  .addOption(
    setting('--max-content-mb <n>', 'the largest upload', 'WCM_MAX_CONTENT_MB', wholeNumber(1, 100)).default(
      DEFAULTS.maxContentMb,
    ),
  )
  .addOption(
    setting(
      '--timeout <seconds>',
      'how long the WCM server may stay silent',
      'WCM_TIMEOUT',
      wholeNumber(1, 3600),
    ).default(DEFAULTS.timeoutSeconds),
  )
  .addOption(
    setting(
      '--max-failed-sign-ins <n>',
      'for one user and address in 5 minutes',
      'WCM_MAX_FAILED_SIGN_INS',
      wholeNumber(1, 10_000),
    ).default(DEFAULTS.maxFailedSignIns),
  )
  .addOption(
    setting('--secret-file <file>', 'switches “Stay signed in” on; or set WCM_SECRET', 'WCM_SECRET_FILE', textFile),
  )
  .addOption(
    setting(
      '--previous-secret-file <file>',
      'a former secret whose sign-ins stay valid; or set WCM_PREVIOUS_SECRET',
      'WCM_PREVIOUS_SECRET_FILE',
      textFile,
    ),
  )
  .addOption(setting('--office-js <url>', 'where panes load office.js from', 'WCM_OFFICE_JS', scriptAddress))
  .addOption(
    setting(
      '--shutdown-seconds <n>',
      'how long a stop waits for requests',
      'WCM_SHUTDOWN_SECONDS',
      wholeNumber(0, 3600),
    ).default(DEFAULTS.shutdownSeconds),
  )
  .addOption(
    setting('--metrics-port <n>', 'switches Prometheus metrics on', 'WCM_METRICS_PORT', wholeNumber(0, 65_535)),
  )
  .addOption(
    new Option('--metrics-host <address>', 'the address for metrics').env('WCM_METRICS_HOST').default('127.0.0.1'),
  )
  .addOption(
    setting('--sign-in-hours <n>', 'how long a user stays signed in', 'WCM_SIGN_IN_HOURS', wholeNumber(1, 720)).default(
      DEFAULTS.signInHours,
    ),
  )
  .addOption(
    setting(
      '--recovery-copies <on|off>',
      'whether panes keep copies in the browser',
      'WCM_RECOVERY_COPIES',
      onOrOff,
    ).default(true, 'on'),
  )
  .addOption(
    new Option('--log-level <level>', 'what is logged')
      .choices(['debug', 'info', 'warn', 'error', 'silent'])
      .env('WCM_LOG_LEVEL')
      .default('info'),
  )
  .action(run);
