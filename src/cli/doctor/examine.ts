import { readObjectTypes } from '../../editing/server/object-types';
import { sessionCookie, withCookies } from '../../soap/cookies';
import { TransportError } from '../../soap/errors/transport-error';
import { nodeFetch } from '../../soap/node-http';
import { type ClientOptions, createClient, isFault, UnsupportedError, type WcmClient } from '../../wcm';
import { connectionFailure, cookieFinding, oldTlsFailure, oldTlsOf, reachedFindings } from './connection-checks';
import type { Finding, Report } from './finding';
import { bindingFindings, methodFinding, objectTypeFinding, wsdlFinding } from './service-checks';
import { MEASUREMENTS, NEVER_TRIED } from './measurements';
import { searchFindings } from './searches';
import { type Trial, tryOut } from './try-out';

export interface Examination extends ClientOptions, Pick<Trial, 'announce' | 'signal'> {
  rootOid: string;
  /** The topic for scratch objects. Without it, nothing is changed on the server. */
  tryIn?: string;
}

export async function examine({ rootOid, tryIn, announce, signal, ...options }: Examination): Promise<Report> {
  const sessions = new Set<string>();
  const fetch = nodeFetch(options.url, options.tls);
  const wcm = createClient({
    ...options,
    timeoutMs: 20_000,
    async fetch(url, init) {
      const response = await fetch(url, init);
      const session = sessionCookie(withCookies('', response.headers.getSetCookie()));
      if (session) sessions.add(session);
      return response;
    },
  });
  const url = new URL(options.url);
  let findings: Finding[];
  try {
    const { types, isComplete } = await readObjectTypes(wcm, rootOid);
    const description = await wcm.describe();
    const answers = [await serverVersion(wcm), await runLevel(wcm), await rootTopic(wcm, rootOid)];
    findings = [
      ...reachedFindings(url),
      { check: 'Login', status: 'ok', summary: `${options.user} is logged in.` },
      cookieFinding(sessions.size),
      ...answers,
      ...(/\/Port\/[^/]+\/(qa|prod)(\/|$)/.test(url.pathname) ? [WRONG_VIEW] : []),
      wsdlFinding(description),
      methodFinding(description),
      ...bindingFindings(description),
      objectTypeFinding(types, isComplete),
    ];
    if (answers.at(-1)?.status === 'ok') findings.push(...(await searchFindings(wcm, options.user, rootOid)));
    const trial = tryIn
      ? await tryOut({ wcm, user: options.user, topic: tryIn, types, logins: () => sessions.size, announce, signal })
      : { findings: [], notTried: [`${MEASUREMENTS.map(({ check }) => check).join(', ')}: they need --try-in`] };
    const details = [...trial.notTried, ...Object.values(NEVER_TRIED)];
    findings.push(...trial.findings, {
      check: 'Not tried',
      status: 'ok',
      summary: 'This report says nothing about these.',
      details,
    });
  } catch (error) {
    const oldTls =
      error instanceof TransportError &&
      error.problem === 'no-answer' &&
      !options.tls?.allowOld &&
      (await oldTlsOf(url));
    findings = oldTls ? oldTlsFailure(url, oldTls) : connectionFailure(url, options.user, error);
  }
  await wcm.logout().catch(() => undefined);
  return { usable: findings.every(({ status }) => status !== 'failure'), findings };
}

const WRONG_VIEW: Finding = {
  check: 'View',
  status: 'failure',
  summary: 'Objects can be edited in the Edit view only.',
  remedy: 'End the address with /edit.',
};

function unknown(check: string, error: unknown): Finding {
  const remedy = isFault(error, 'AccessDeniedException')
    ? 'Run this as a user with access to system administration.'
    : 'Look it up in the Admin client.';
  return { check, status: 'warning', summary: `It is not known: ${(error as Error).message}`, remedy };
}

function serverVersion(wcm: WcmClient): Promise<Finding> {
  const check = 'Server version';
  return wcm.getVIPVersion().then(
    ({ versionString, extra }): Finding => ({
      check,
      status: 'ok',
      summary: versionString || JSON.stringify(extra ?? {}),
    }),
    (error: unknown) => unknown(check, error),
  );
}

function runLevel(wcm: WcmClient): Promise<Finding> {
  const check = 'Run level';
  return wcm.getRunlevel().then(
    ({ level }): Finding =>
      level >= 10
        ? { check, status: 'ok', summary: `${level}, open for writing.` }
        : {
            check,
            status: 'failure',
            summary: `${level}, so nothing can be written.`,
            remedy: 'Raise the website to run level 10 in the Admin client.',
          },
    (error: unknown) => unknown(check, error),
  );
}

async function rootTopic(wcm: WcmClient, oid: string): Promise<Finding> {
  const check = 'Root topic';
  try {
    const { title } = await wcm.get({ oid });
    return { check, status: 'ok', summary: `OID ${oid} is “${title}”.` };
  } catch (error) {
    const remedy =
      error instanceof UnsupportedError
        ? 'See the methods and fields below.'
        : 'Give the OID of a topic that the user may read with --root-oid.';
    return { check, status: 'failure', summary: (error as Error).message, remedy };
  }
}
