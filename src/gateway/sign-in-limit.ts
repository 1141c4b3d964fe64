import { createHmac, randomBytes } from 'node:crypto';
import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

const WINDOW_MS = 5 * 60_000;
/** A whole office may share one address. */
const USERS_PER_ADDRESS = 10;
const MAX_WORKING = 20_000;

export interface SignInLimit {
  /** `session` is the one that the reply starts, if any. */
  noteSuccess: (request: FastifyRequest, session: unknown) => void;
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
  // Credentials that have worked, each with its pane or session. A guesser has neither, so learns nothing by them.
  const working = new Set<string>();
  const salt = randomBytes(32);
  const proofsOf = ({ headers }: FastifyRequest, session: unknown = headers['x-wcm-session']): string[] =>
    [headers['x-wcm-pane'], session].filter(Boolean).map((proof) =>
      createHmac('sha256', salt)
        .update(JSON.stringify([headers.authorization, proof]))
        .digest('base64'),
    );
  return {
    noteSuccess(request, session) {
      // The newest go last, and the oldest make room.
      for (const proof of proofsOf(request, session)) {
        working.delete(proof);
        working.add(proof);
      }
      for (const oldest of working) {
        if (working.size <= MAX_WORKING) break;
        working.delete(oldest);
      }
    },
    async refuseIfExceeded(request, reply) {
      addresses.set(request, request.ip);
      if (proofsOf(request).some((proof) => working.has(proof))) return undefined;
      for (const counter of counters) {
        const count = await counter(request, { increment: false });
        if (!count.isAllowed && count.isExceeded)
          return reply.code(429).header('retry-after', count.ttlInSeconds).send();
      }
      return undefined;
    },
    countFailure(request) {
      // A password that has been changed since it worked is no guess.
      if (proofsOf(request).some((proof) => working.has(proof))) return;
      if (request.headers.authorization) for (const counter of counters) void counter(request);
    },
  };
}
