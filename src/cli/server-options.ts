import type { Option } from 'commander';
import type { FieldNames } from '../wcm';
import { checkFieldNames } from '../wcm/binding/field-names';
import { certificateFile, listOf, setting, webAddress } from './values';

export function parseEndpoint(text: string): string {
  const url = webAddress(text.replace(/\?wsdl$/i, ''));
  if (url.search || url.hash)
    throw new Error('An endpoint has no query. It looks like http://host/wcm/WebService/Port/{website}/edit.');
  return url.href;
}

export function endpointOption(): Option {
  return setting(
    '--wcm <url>',
    'the website’s endpoint, …/WebService/Port/{website}/edit',
    'WCM_URL',
    parseEndpoint,
  ).makeOptionMandatory();
}

export function rootOidOption(): Option {
  return setting('--root-oid <oid>', 'the topic where browsing starts', 'WCM_ROOT_OID', parseOid).default('1');
}

export function parseOid(text: string): string {
  if (!/^[\w.-]+$/.test(text)) throw new Error('An OID is a number such as 1.');
  return text;
}

export function caOption(): Option {
  return setting('--wcm-ca <file>', 'PEM file of the private CA of the WCM server', 'WCM_CA', certificateFile);
}

function parseFields(text: string, earlier: FieldNames = {}): FieldNames {
  const pairs = listOf(text).map((pair) => {
    const [key = '', name] = pair.split('=');
    if (name === undefined) throw new Error('Write it like LogEntry.remark=note.');
    return [key, name] as const;
  });
  const fieldNames = { ...earlier, ...Object.fromEntries(pairs) };
  checkFieldNames(fieldNames);
  return fieldNames;
}

export function fieldOption(): Option {
  return setting('--field <Type.field=name>', 'the server’s name for a field; repeatable', 'WCM_FIELDS', parseFields);
}

export function charsetOption(): Option {
  return setting(
    '--credentials-charset <name>',
    'how the server reads passwords: iso-8859-1 or utf-8',
    'WCM_CREDENTIALS_CHARSET',
    (text) => {
      if (!/^(utf-?8|iso-8859-1|latin-?1)$/i.test(text)) throw new Error('It must be iso-8859-1 or utf-8.');
      return /^utf/i.test(text) ? 'utf-8' : 'iso-8859-1';
    },
  );
}

export function oldTlsOption(): Option {
  return setting(
    '--allow-old-tls [websites]',
    'allows TLS 1.0 and 1.1 towards the servers of these websites',
    'WCM_ALLOW_OLD_TLS',
    listOf,
  );
}
