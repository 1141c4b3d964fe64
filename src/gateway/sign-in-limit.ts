import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

const WINDOW_MS = 5 * 60_000;
/** A whole office may share one address. */
const USERS_PER_ADDRESS = 10;

export interface SignInLimit {
  /** Answers the request itself if too many have failed. */
  refuseIfExceeded: (request: FastifyRequest, reply: FastifyReply) => Promise<FastifyReply | undefined>;
  countFailure: (request: FastifyRequest) => void;
}

function userOf({ headers }: FastifyRequest): string {
  const credentials = Buffer.from(headers.authorization?.replace(/^Basic\s+/i, '') ?? '', 'base64').toString('latin1');
  return credentials.replace(/:.*/s, '').trim().toLowerCase().slice(0, 100);
}

export async function limitSignIns(app: FastifyInstance, max: number): Promise<SignInLimit> {
  await app.register(rateLimit, { global: false });
  // Noted at the start: a request whose body was passed on no longer knows its address.
  const addresses = new WeakMap<FastifyRequest, string>();
  const addressOf = (request: FastifyRequest): string => addresses.get(request) ?? '';
  const counters = [
    app.createRateLimit({
      max,
      timeWindow: WINDOW_MS,
      keyGenerator: (request) => `${addressOf(request)} ${userOf(request)}`,
    }),
    app.createRateLimit({ max: max * USERS_PER_ADDRESS, timeWindow: WINDOW_MS, keyGenerator: addressOf }),
  ];
  return {
    async refuseIfExceeded(request, reply) {
      addresses.set(request, request.ip);
      for (const counter of counters) {
        const count = await counter(request, { increment: false });
        if (!count.isAllowed && count.isExceeded)
          return reply.code(429).header('retry-after', count.ttlInSeconds).send();
      }
      return undefined;
    },
    countFailure(request) {
      if (request.headers.authorization) for (const counter of counters) void counter(request);
    },
  };
}
