import { randomBytes, scryptSync, timingSafeEqual } from 'node:crypto';

// Basic login checks the password on every request, so the cost is kept low.
function derive(password: string, salt: string): Buffer {
  return scryptSync(password, salt, 32, { N: 256 });
}

export function hashPassword(password: string): string {
  const salt = randomBytes(16).toString('hex');
  return `${salt}:${derive(password, salt).toString('hex')}`;
}

export function matchesPassword(password: string, stored: string): boolean {
  const [salt = '', hash = ''] = stored.split(':');
  return timingSafeEqual(derive(password, salt), Buffer.from(hash, 'hex'));
}
