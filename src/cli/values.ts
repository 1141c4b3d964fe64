import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Option } from 'commander';
import { markedEncoding } from '../xml/bytes';

type Parser<T> = (text: string, earlier?: T) => T;

/** Names the setting in an error, but not its value, which commander would print with any password in it. */
function checked<T>(flag: string, variable: string, parse: Parser<T>): Parser<T> {
  return (text, earlier) => {
    try {
      return parse(text.trim(), earlier);
    } catch (cause) {
      throw new Error(`${flag} (${variable}): ${(cause as Error).message}`, { cause });
    }
  };
}

/** An option that the environment can give too. */
export function setting<T>(flags: string, description: string, variable: string, parse: Parser<T>): Option {
  return new Option(flags, description).env(variable).argParser(checked(flags.replace(/ .*/, ''), variable, parse));
}

export function listOf(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

export function webAddress(text: string): URL {
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!url) throw new Error('It must be an address that starts with http:// or https://.');
  if (url.username || url.password) throw new Error('An address must not hold a user name or password.');
  return url;
}

export function wholeNumber(lowest: number, highest: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < lowest || Number(text) > highest)
      throw new Error(`It must be a whole number from ${lowest} to ${highest}.`);
    return Number(text);
  };
}

export function textFile(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (cause) {
    throw new Error(`The file ${path} can't be read (${String((cause as NodeJS.ErrnoException).code)}).`, { cause });
  }
  return new TextDecoder(markedEncoding(bytes)).decode(bytes);
}

/** Windows exports certificates as DER by default, so that is read too. */
export function certificateFile(path: string): string {
  const text = textFile(path);
  try {
    const certificate = new X509Certificate(text.includes('-----BEGIN') ? text : readFileSync(path));
    return text.includes('-----BEGIN') ? text : certificate.toString();
  } catch (cause) {
    throw new Error(`The file ${path} holds no certificate.`, { cause });
  }
}

export function onOrOff(text: string): boolean {
  if (!/^(on|true|yes|1|off|false|no|0)$/i.test(text)) throw new Error('It must be on or off.');
  return /^(on|true|yes|1)$/i.test(text);
}
