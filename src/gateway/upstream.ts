import type { Agent, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { agentFor, bodyOf, send } from '../soap/node-http';
import { fetchImports } from '../soap/wsdl-imports';
import { endpointOfView, type OtherView } from '../wcm/views';
import { DEFAULTS, type GatewaySettings, type Website } from './settings';

const MAX_DOCUMENT_BYTES = 10 * 1024 * 1024;

/** The connections to one website's server. Its certificate is always verified. */
export class Upstream {
  private readonly agent: Agent;
  private readonly timeout: number;

  constructor(
    readonly website: Website,
    { wcmCa, oldTls = [], timeoutSeconds = DEFAULTS.timeoutSeconds }: GatewaySettings,
  ) {
    this.agent = agentFor(website.url, { ca: wcmCa, allowOld: oldTls.includes(website.name) });
    this.timeout = timeoutSeconds * 1000;
  }

  get wsdlAddress(): string {
    return `${this.website.url}?WSDL`;
  }

  post(
    headers: OutgoingHttpHeaders,
    body: Readable | undefined,
    signal: AbortSignal,
    view?: OtherView,
  ): Promise<IncomingMessage> {
    const { url } = this.website;
    return send(
      view ? endpointOfView(url, view) : url,
      { method: 'POST', headers, agent: this.agent, timeout: this.timeout, signal },
      body,
    );
  }

  get(headers: OutgoingHttpHeaders, signal?: AbortSignal, url = this.wsdlAddress): Promise<IncomingMessage> {
    return send(url, { headers, agent: this.agent, timeout: this.timeout, signal }, undefined);
  }

  /** What the WSDL imports from its own server. The WSDL alone names these addresses. */
  async imports(headers: OutgoingHttpHeaders): Promise<Uint8Array[] | undefined> {
    const read = async (url: string): Promise<Uint8Array | undefined> => {
      const reply = await this.get(headers, undefined, url);
      if (reply.statusCode === 200 && !(Number(reply.headers['content-length']) > MAX_DOCUMENT_BYTES))
        return buffer(bodyOf(reply));
      reply.destroy();
      return undefined;
    };
    const wsdl = await read(this.wsdlAddress);
    return wsdl && fetchImports(wsdl, this.wsdlAddress, read);
  }

  close(): void {
    this.agent.destroy();
  }
}
