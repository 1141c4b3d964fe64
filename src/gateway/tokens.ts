import { hkdfSync } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { EncryptJWT, jwtDecrypt } from 'jose';
import type { SignInToken } from './pane-config';
import { DEFAULTS, type GatewaySettings } from './settings';

/** Names the token's format too: another one gets another key. */
const PURPOSE = 'wcm-word-addin sign-in 1';
const ALGORITHMS = {
  keyManagementAlgorithms: ['dir'],
  contentEncryptionAlgorithms: ['A256GCM'],
  requiredClaims: ['exp'],
};

/** The server knows only Basic login, so a token is that header, encrypted. Any replica with the secret can open it. */
export function signInTokens(
  app: FastifyInstance,
  { secret, previousSecret, signInHours = DEFAULTS.signInHours }: GatewaySettings,
): void {
  const keys = [secret, previousSecret].map((text) =>
    text === undefined ? undefined : new Uint8Array(hkdfSync('sha256', text, '', PURPOSE, 32)),
  );
  const [key] = keys;

  if (key) {
    app.post('/token', { bodyLimit: 1024 }, async (request, reply) => {
      const { authorization = '' } = request.headers;
      // A token must not buy a later one.
      if (!/^Basic \S+$/.test(authorization)) return reply.code(400).send();
      const expires = new Date(Date.now() + signInHours * 3_600_000);
      const token = await new EncryptJWT({ authorization })
        .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
        .setExpirationTime(expires)
        .encrypt(key);
      return reply
        .header('cache-control', 'no-store')
        .send({ token, expires: expires.toISOString() } satisfies SignInToken);
    });
  }

  app.addHook('onRequest', async (request, reply) => {
    const token = /^Bearer (.*)/.exec(request.headers.authorization ?? '')?.[1];
    if (token === undefined || request.routeOptions.url === `${app.prefix}/token`) return undefined;
    const opened = await Promise.any(
      keys.flatMap((each) => (each ? jwtDecrypt<{ authorization: string }>(token, each, ALGORITHMS) : [])),
    ).catch(() => undefined);
    if (!opened) return reply.code(401).send();
    request.headers.authorization = opened.payload.authorization;
    return undefined;
  });
}
