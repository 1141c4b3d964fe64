import type { Version } from './types';

export function formatVersion({ major, minor, micro }: Version): string {
  return `${major}.${minor}.${micro}`;
}

export function parseVersion(text: string): Version | undefined {
  const match = /^\s*(\d+)\.(\d+)\.(\d+)\s*$/.exec(text);
  return match ? { major: Number(match[1]), minor: Number(match[2]), micro: Number(match[3]) } : undefined;
}

/** Negative if `a` is the older one. */
export function compareVersions(a: Version, b: Version): number {
  return a.major - b.major || a.minor - b.minor || a.micro - b.micro;
}
