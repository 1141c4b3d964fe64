/** A Cookie header with the cookies that a reply sets or deletes. A load balancer's must go back with the session's. */
export function withCookies(header: string | undefined, setCookies: string[]): string {
  const nameOf = (cookie: string): string => (cookie.includes('=') ? cookie.replace(/=.*/, '') : '');
  const jar = new Map(header ? header.split(/;\s*/).map((cookie) => [nameOf(cookie), cookie]) : []);
  for (const line of setCookies) {
    const cookie = line.replace(/;.*/, '').trim();
    const [maxAge, expires] = [/;\s*max-age=(-?\d+)/i.exec(line)?.[1], /;\s*expires=([^;]+)/i.exec(line)?.[1]];
    const isOver = maxAge === undefined ? Date.parse(expires ?? '') < Date.now() : Number(maxAge) <= 0;
    if (isOver) jar.delete(nameOf(cookie));
    else if (cookie) jar.set(nameOf(cookie), cookie);
  }
  return [...jar.values()].join('; ');
}

/** The cookie that names the login. Others may change with each reply. */
export function sessionCookie(header: string | undefined): string | undefined {
  const cookies = header?.split(/;\s*/).filter(Boolean) ?? [];
  const patterns = [/^JSESSIONID=/, /^[^=]*(sess|sid)[^=]*=/i, /^[^=]*$/];
  return patterns.map((pattern) => cookies.find((cookie) => pattern.test(cookie))).find(Boolean);
}
