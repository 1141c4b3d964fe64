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
import type { OtherView } from './views';

export interface ClientOptions extends ConnectionOptions {
  /** Names the server's field where the WSDL leaves a match ambiguous: `{ 'LogEntry.remark': 'note' }`. */
  fieldNames?: FieldNames;
  /** Gives the licence back after this long without a call. The next call logs in again, as the same substitute. */
  idleLogoutMs?: number;
}

function isWrite(name: OperationName): boolean {
  return 'writes' in OPERATIONS[name];
}

/** A server may end a login and give the next one the same cookie, so a read trusts a substitution only this long. */
const SUBSTITUTION_TRUSTED_MS = 60_000;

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
  private substitutedAt = 0;
  private substituting: Promise<unknown> = Promise.resolve();
  private substituteWrites: Promise<unknown> = Promise.resolve();
  private readonly viewsWithOwnLogins = new Set<OtherView>();
  /** Logins whose idle logout got no answer. Each may still hold a licence. */
  private readonly leftOpen: Login[] = [];
  private signOuts = 0;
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
    if (this.running++ === 0) this.login ??= this.leftOpen.pop();
    try {
      return await call();
    } finally {
      if (--this.running === 0) this.awaitIdleness();
    }
  }

  private awaitIdleness(): void {
    clearTimeout(this.idleTimer);
    if (this.idleLogoutMs !== undefined) this.idleTimer = setTimeout(() => void this.logOutIdle(), this.idleLogoutMs);
  }

  private async logOutIdle(): Promise<void> {
    const { login, signOuts } = this;
    const keep = (open: Login | undefined) => (error: unknown) => {
      const isOutOfReach = error instanceof TransportError && error.problem !== 'unauthorized';
      if (open && isOutOfReach && signOuts === this.signOuts) this.leftOpen.push(open);
    };
    await Promise.all([
      ...this.leftOpen.splice(0).map((open) => this.sendLogout(open, {}).catch(keep(open))),
      this.endLogin({}).catch(keep(login)),
    ]);
    if (this.leftOpen.length === 0 || this.running > 0) return;
    this.awaitIdleness();
    // A server that stays away must not keep a Node program from ending.
    (this.idleTimer as { unref?: () => void } | undefined)?.unref?.();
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
    if (name === 'substituteLogin') this.noteSubstitution(args.userName as string);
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

  private noteSubstitution(userName: string | undefined): void {
    [this.substituteFor, this.substitutedIn, this.substitutedAt] = [userName, this.loginKey, Date.now()];
  }

  /** A login may have timed out unnoticed. A read then goes again; before a write, the substitution is made anew. */
  private async asTheRightUser(name: OperationName, args: CallArguments, options: CallOptions): Promise<unknown> {
    if (!this.substituteFor || name === 'substituteLogin') return this.inTurn(name, args, options);
    await this.renewSubstitution(isWrite(name), options.view);
    if (isWrite(name)) {
      const write = this.inTurn(name, args, options);
      this.substituteWrites = Promise.allSettled([this.substituteWrites, write]).then(() => undefined);
      return write;
    }
    const before = this.loginKey;
    const [outcome] = await Promise.allSettled([this.inTurn(name, args, options)]);
    if (this.loginKey !== before) return this.renewSubstitution(false).then(() => this.inTurn(name, args, options));
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  }

  private renewSubstitution(beforeWrite: boolean, view?: OtherView): Promise<void> {
    const renewal = this.substituting.then(async () => {
      const userName = this.substituteFor;
      const isSameLogin = this.login !== undefined && this.substitutedIn === this.loginKey;
      const isTrusted = isSameLogin && Date.now() - this.substitutedAt < SUBSTITUTION_TRUSTED_MS;
      if (!userName || (isTrusted && !beforeWrite)) return;
      const substitute = (options = {}): Promise<unknown> => this.inTurn('substituteLogin', { userName }, options);
      await substitute().catch(async (error: unknown) => {
        if (!isSameLogin || !(error instanceof WcmFault)) throw error;
        // The server may allow one substitution in a login.
        await this.substituteWrites;
        await this.endLogin({}).catch(() => undefined);
        await substitute();
      });
      this.noteSubstitution(this.substituteFor);
      if (!beforeWrite) return;
      if (view) await substitute({ view });
      if (!this.login || (view && this.viewsWithOwnLogins.has(view)))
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
      if (reply.login && idOf(reply.login) !== idOf(sent)) {
        this.viewsWithOwnLogins.add(options.view);
        await this.sendLogout(reply.login, { view: options.view }).catch(() => undefined);
      }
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
    this.signOuts++;
    const earlier = this.leftOpen.splice(0).map((login) => this.sendLogout(login, options));
    await Promise.all([...earlier, this.endLogin(options)]).catch((error: unknown) => {
      if (!isFault(error, 'InvalidContextIdException')) throw error;
    });
    return undefined;
  }

  private async endLogin(options: CallOptions): Promise<void> {
    const { login, established } = this;
    this.login = undefined;
    this.established = false;
    this.substitutedAt = 0;
    if (login ?? established) await this.sendLogout(login, options);
  }

  private async sendLogout(login: Login | undefined, options: CallOptions): Promise<void> {
    const { dialect } = this.service;
    const reply = await this.connection.send(await requestBody(encodeCall(dialect, 'logout', {})), login, options);
    interpret(reply, () => decodeReply(dialect, 'logout', {}, reply));
  }
}
