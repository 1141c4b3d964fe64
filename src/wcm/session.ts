import type { CallOptions } from '../soap/http';
import { requestBody } from '../soap/http-body';
import { describeService, type ServerDescription } from './binding/describe';
import { DEFAULT_DIALECT, type Dialect } from './binding/dialect';
import { checkFieldNames, type FieldNames } from './binding/field-names';
import { Connection, type ConnectionOptions, interpret, type Login } from './connection';
import { isFault } from './errors/wcm-fault';
import { type CallArguments, completeArguments, decodeReply, encodeCall } from './messages';
import type { OperationName } from './schema/operations';
import { type Service, serviceFrom } from './service';

export interface ClientOptions extends ConnectionOptions {
  /** Names the server's field where the WSDL leaves a match ambiguous: `{ 'LogEntry.remark': 'note' }`. */
  fieldNames?: FieldNames;
}

/** Keeps one login, and so at most one licence, however many calls run at once. */
export class Session {
  private readonly connection: Connection;
  private readonly fieldNames: FieldNames;
  private service: Promise<Service> | undefined;
  private dialect: Dialect = DEFAULT_DIALECT;
  private login: Login | undefined;
  private established = false;
  private firstCall: Promise<unknown> | undefined;
  private substituteFor: string | undefined;

  constructor(options: ClientOptions) {
    this.connection = new Connection(options);
    this.fieldNames = options.fieldNames ?? {};
    checkFieldNames(this.fieldNames);
  }

  async describe(): Promise<ServerDescription> {
    const service = await this.loadService();
    return describeService(service, service.hasWsdl);
  }

  /** The WSDL is asked for once, unless that request itself fails. */
  private loadService(): Promise<Service> {
    this.service ??= this.connection
      .send(undefined, this.login)
      .then((reply) => {
        this.login = reply.login ?? this.login;
        const service = serviceFrom(reply, this.fieldNames);
        this.dialect = service.dialect;
        return service;
      })
      .catch((error: unknown) => {
        this.service = undefined;
        throw error;
      });
    return this.service;
  }

  async call(name: OperationName, given: CallArguments = {}, options: CallOptions = {}): Promise<unknown> {
    const args = completeArguments(name, given);
    if (name === 'logout') return this.logOut(options);
    await this.loadService();
    const result = await this.inTurn(name, args, options).catch((error: unknown) => {
      // This fault means that nothing was carried out, so even a write may go again.
      if (!isFault(error, 'InvalidContextIdException')) throw error;
      return this.inTurn(name, args, options);
    });
    if (name === 'changePassword' && !this.substituteFor) this.connection.usePassword(args.newPassword as string);
    if (name === 'substituteLogin') this.substituteFor = args.userName as string;
    return result;
  }

  /** Without a login each request would start its own, so the first goes alone. */
  private async inTurn(name: OperationName, args: CallArguments, options: CallOptions): Promise<unknown> {
    while (this.firstCall) await this.firstCall;
    if (this.established) return this.send(name, args, options);
    const call = this.resumeSubstitution().then(() => this.send(name, args, options));
    this.firstCall = call.catch(() => undefined).then(() => (this.firstCall = undefined));
    return call;
  }

  private async resumeSubstitution(): Promise<void> {
    if (this.substituteFor) await this.send('substituteLogin', { userName: this.substituteFor }, {});
  }

  private async send(name: OperationName, args: CallArguments, options: CallOptions): Promise<unknown> {
    const body = await requestBody(encodeCall(this.dialect, name, args));
    const sent = this.login;
    const reply = await this.connection.send(body, sent, options);
    if (reply.login || reply.status === 200) await this.adopt(sent, reply.login);
    try {
      return interpret(reply, () => decodeReply(this.dialect, name, args, reply));
    } catch (error) {
      if (isFault(error, 'InvalidContextIdException') && this.login === (reply.login ?? sent))
        await this.endLogin({}).catch(() => undefined);
      throw error;
    }
  }

  /** When a login has timed out, every call under way gets a new one. The first is kept and the others are ended. */
  private async adopt(sent: Login | undefined, received: Login | undefined): Promise<void> {
    if (this.login === sent) {
      const isNew = received !== undefined && sessionId(received) !== sessionId(sent);
      if (isNew) this.login = received;
      // A new login is the user's own again, so the next call goes alone and renews the substitution.
      this.established = !(isNew && sent && this.substituteFor);
    } else if (received && sessionId(received) !== sessionId(this.login)) {
      await this.sendLogout(received, {}).catch(() => undefined);
    }
  }

  private async logOut(options: CallOptions): Promise<undefined> {
    // A page that is closing can't wait.
    if (!options.keepalive) await this.service?.catch(() => undefined);
    while (this.firstCall && !options.keepalive) await this.firstCall;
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
    const reply = await this.connection.send(await requestBody(encodeCall(this.dialect, 'logout', {})), login, options);
    interpret(reply, () => decodeReply(this.dialect, 'logout', {}, reply));
  }
}

function sessionId(login: Login | undefined): string | undefined {
  return login && Object.values(login).map((cookies) => /JSESSIONID=([^;]*)/.exec(cookies)?.[1] ?? cookies)[0];
}
