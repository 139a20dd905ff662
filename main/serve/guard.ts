import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** With any port, because an SSH tunnel may lead here from another. */
const loopbackHost = /^(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?$/;

/**
 * Why a request is turned away, if it is. The Host stops a site that has pointed its own name at this machine, the
 * Origin stops other pages in the user's browser, and the token stops other users of the machine.
 */
export function objection({ headers, url = '' }: IncomingMessage, token: string): string | undefined {
  if (!loopbackHost.test(headers.host ?? '')) return 'Summands answers only at 127.0.0.1 and localhost.';
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) {
    return 'Summands answers only its own page.';
  }
  const given = Buffer.from(url.split(/[/?]/)[1] ?? '');
  const known = given.length === token.length && timingSafeEqual(given, Buffer.from(token));
  return known ? undefined : 'Open the whole address that "summands serve" printed. It changes with each start.';
}
