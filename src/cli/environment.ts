import { parseEnv } from 'node:util';
import { textFile } from './values';

function tidied(name: string, value: string): string {
  if (name === 'WCM_PASSWORD') return value.replace(/\r$/, '');
  // Quotes in a secret have always been part of it.
  return name.endsWith('_SECRET')
    ? value.trim()
    : value
        .trim()
        .replace(/^(["'])(.*)\1$/s, '$2')
        .trim();
}

/** Takes in the file that WCM_SETTINGS_FILE names, and mends what Windows editors leave in an environment file. */
export function prepareEnvironment(env: NodeJS.ProcessEnv): void {
  const path = tidied('', env.WCM_SETTINGS_FILE ?? '');
  const fromFile = path ? (parseEnv(textFile(path).replace(/\r\n?/g, '\n')) as NodeJS.ProcessEnv) : {};
  for (const [written, value = ''] of [...Object.entries(fromFile), ...Object.entries(env)]) {
    const name = written.trim();
    if (!name.startsWith('WCM_')) continue;
    env[name] = tidied(name, value);
    // An empty variable means that it is not set, as templates of environment files have it.
    if (env[name] === '' && name !== 'WCM_PASSWORD') Reflect.deleteProperty(env, name);
  }
}
