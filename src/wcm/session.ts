import { sessionCookie } from '../soap/cookies';
import { TransportError } from '../soap/errors/transport-error';
import { requestBody } from '../soap/http-body';
import { isStale } from '../soap/node-http';
import { describeService, type ServerDescription } from './binding/describe';
import { checkFieldNames, type FieldNames } from './binding/field-names';
import { type CallOptions, Connection, type ConnectionOptions, interpret, type Login } from './connection';
import { UnsupportedError } from './errors/unsupported-error';
import { isFault, WCM_EXCEPTIONS, WcmFault } from './errors/wcm-fault';
import { type CallArguments, completeArguments, decodeReply, encodeCall } from './messages';
import { type OperationName, OPERATIONS } from './schema/operations';
import { ServiceLoader } from './service';

export interface ClientOptions extends ConnectionOptions {
  /** Names the server's field where the WSDL leaves a match ambiguous: `{ 'LogEntry.remark': 'note' }`. */
  fieldNames?: FieldNames;
  /** Gives the licence back after this long without a call. The next call logs in again, as the same substitute. */
  idleLogoutMs?: number;
}

function isWrite(name: OperationName): boolean {
  return 'writes' in OPERATIONS[name];
}

const idOf = (login: Login | undefined): string | undefined => sessionCookie(login?.cookies);

/** Ends the wait at once, also while the call only waits for its turn. */
function abortable<T>(signal: AbortSignal | undefined, start: () => Promise<T>): Promise<T> {
  if (!signal) return start();
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason as Error);
    signal.addEventListener('abort', onAbort);
    void start()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', onAbort));
  });
}

/** Keeps one login, and so at most one licence, however many calls run at once. */
export class Session {
  private readonly connection: Connection;
  private readonly service: ServiceLoader;
  private login: Login | undefined;
  private established = false;
  private firstCall: Promise<unknown> | undefined;
  private substituteFor: string | undefined;
  /** The login in which the substitution was made. A new one is the user's own again. */
  private substitutedIn: string | undefined;
  private substituting: Promise<unknown> = Promise.resolve();
  private readonly idleLogoutMs: number | undefined;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;
  private running = 0;

  constructor(options: ClientOptions) {
    this.idleLogoutMs = options.idleLogoutMs;
    this.connection = new Connection(options);
    checkFieldNames(options.fieldNames ?? {});
    this.service = new ServiceLoader(async () => {
      const sent = this.login;
      const reply = await this.connection.send(undefined, sent);
      if (this.login === sent) this.login = reply.login ?? sent;
      return { reply, imports: await this.connection.imports(reply, this.login) };
    }, options.fieldNames ?? {});
  }

  describe({ signal }: CallOptions = {}): Promise<ServerDescription> {
    return abortable(signal, async () => {
      const service = await this.service.load();
      return describeService(service, service.hasWsdl);
    });
  }

  serverTime(): Date {
    return this.connection.serverTime();
  }

  async call(name: OperationName, given: CallArguments = {}, options: CallOptions = {}): Promise<unknown> {
    const args = completeArguments(name, given);
    return abortable(options.signal, () =>
      name === 'logout' ? this.logOut(options) : this.whileAwake(() => this.perform(name, args, options)),
    );
  }

  private async whileAwake<T>(call: () => Promise<T>): Promise<T> {
    clearTimeout(this.idleTimer);
    this.running++;
    try {
      return await call();
    } finally {
      if (--this.running === 0 && this.idleLogoutMs !== undefined)
        this.idleTimer = setTimeout(() => void this.endLogin({}).catch(() => undefined), this.idleLogoutMs);
    }
  }

  private async perform(name: OperationName, args: CallArguments, options: CallOptions): Promise<unknown> {
    let { hasWsdl } = await this.service.load();
    // A write with guessed names could lose its remark, so the WSDL gets a second chance first.
    if (!hasWsdl && isWrite(name)) ({ hasWsdl } = await this.service.load());
    const result = await this.asTheRightUser(name, args, options).catch(async (error: unknown) => {
      if (!(await this.mayRepeat(name, error, hasWsdl))) throw error;
      return this.asTheRightUser(name, args, options);
    });
    if (name === 'changePassword' && !this.substituteFor) this.connection.usePassword(args.newPassword as string);
    if (name === 'substituteLogin') [this.substituteFor, this.substitutedIn] = [args.userName as string, this.loginKey];
    return result;
  }

  private async mayRepeat(name: OperationName, error: unknown, hadWsdl: boolean): Promise<boolean> {
    // This fault means that nothing was carried out, so even a write may go again.
    if (isFault(error, 'InvalidContextIdException')) return true;
    if (isWrite(name)) return false;
    if (isStale(error)) return true;
    const isMalformed = error instanceof TransportError && error.problem === 'malformed';
    const isUnknownFault =
      error instanceof WcmFault && !(WCM_EXCEPTIONS as readonly string[]).includes(error.exception);
    if (hadWsdl || !(isMalformed || isUnknownFault)) return false;
    return this.service.load(true).then(
      ({ hasWsdl }) => hasWsdl,
      () => false,
    );
  }

  private get loginKey(): string | undefined {
    return idOf(this.login) ?? this.login?.cookies;
  }

  /** A login may have timed out unnoticed. A read then goes again; before a write, the server is asked. */
  private async asTheRightUser(name: OperationName, args: CallArguments, options: CallOptions): Promise<unknown> {
    if (!this.substituteFor || name === 'substituteLogin') return this.inTurn(name, args, options);
    await this.renewSubstitution(isWrite(name));
    if (isWrite(name)) return this.inTurn(name, args, options);
    const before = this.loginKey;
    const [outcome] = await Promise.allSettled([this.inTurn(name, args, options)]);
    if (this.loginKey !== before) return this.renewSubstitution(false).then(() => this.inTurn(name, args, options));
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  }

  private renewSubstitution(beforeWrite: boolean): Promise<void> {
    const renewal = this.substituting.then(async () => {
      // Any answer shows whether the login is still the same, a refusal too.
      if (beforeWrite && this.login)
        await this.inTurn('getVersionList', { oid: '1' }, {}).catch((error: unknown) => {
          if (!(error instanceof WcmFault)) throw error;
        });
      if (!this.substituteFor || (this.login && this.substitutedIn === this.loginKey)) return;
      await this.inTurn('substituteLogin', { userName: this.substituteFor }, {});
      this.substitutedIn = this.loginKey;
      if (beforeWrite && !this.login)
        throw new UnsupportedError('The server keeps no login, so the write would not be made as the substitute.');
    });
    this.substituting = renewal.catch(() => undefined);
    return renewal;
  }

  /** Without a login each request would start its own, so the first goes alone. */
  private async inTurn(name: OperationName, args: CallArguments, options: CallOptions): Promise<unknown> {
    while (this.firstCall) await this.firstCall;
    const call = this.send(name, args, options);
    if (!this.established) this.firstCall = call.catch(() => undefined).then(() => (this.firstCall = undefined));
    return call;
  }

  private async send(name: OperationName, args: CallArguments, options: CallOptions): Promise<unknown> {
    const { dialect } = this.service;
    const body = await requestBody(encodeCall(dialect, name, args));
    const sent = this.login;
    if (isWrite(name) && this.substituteFor && this.substitutedIn !== this.loginKey)
      throw new WcmFault('InvalidContextIdException', ['The login ended before the write was sent.']);
    const reply = await this.connection.send(body, sent, options);
    // Another view may keep logins of its own. Taking one of those would leave this one open, with its licence.
    if (options.view && sent) {
      if (reply.login && idOf(reply.login) !== idOf(sent))
        await this.sendLogout(reply.login, { view: options.view }).catch(() => undefined);
      return interpret(reply, () => decodeReply(dialect, name, args, reply));
    }
    if (reply.login || reply.status === 200) await this.adopt(sent, reply.login);
    try {
      return interpret(reply, () => decodeReply(dialect, name, args, reply));
    } catch (error) {
      if (isFault(error, 'InvalidContextIdException') && idOf(this.login) === idOf(reply.login ?? sent))
        await this.endLogin({}).catch(() => undefined);
      throw error;
    }
  }

  /** When a login has timed out, every call under way gets a new one. The first is kept and the others are ended. */
  private async adopt(sent: Login | undefined, received: Login | undefined): Promise<void> {
    if (idOf(this.login) === idOf(sent) && (this.login || !sent)) {
      this.login = received ?? this.login;
      this.established = true;
    } else if (received && idOf(received) !== idOf(this.login)) {
      await this.sendLogout(received, {}).catch(() => undefined);
    }
  }

  private async logOut(options: CallOptions): Promise<undefined> {
    // A page that is closing can't wait.
    if (!options.keepalive) await this.service.settled();
    while (this.firstCall && !options.keepalive) await this.firstCall;
    clearTimeout(this.idleTimer);
    this.substituteFor = undefined;
    await this.endLogin(options).catch((error: unknown) => {
      if (!isFault(error, 'InvalidContextIdException')) throw error;
    });
    return undefined;
  }

  private async endLogin(options: CallOptions): Promise<void> {
    const { login, established } = this;
    this.login = undefined;
    this.established = false;
    if (login ?? established) await this.sendLogout(login, options);
  }

  private async sendLogout(login: Login | undefined, options: CallOptions): Promise<void> {
    const { dialect } = this.service;
    const reply = await this.connection.send(await requestBody(encodeCall(dialect, 'logout', {})), login, options);
    interpret(reply, () => decodeReply(dialect, 'logout', {}, reply));
  }
}
