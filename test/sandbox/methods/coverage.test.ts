import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OPERATION_NAMES } from '../../../src/wcm';

test('each of the 63 methods has its test in this folder', () => {
  const tests = readdirSync(__dirname).map((name) => readFileSync(join(__dirname, name), 'utf8'));
  const untested = OPERATION_NAMES.filter((name) => !new RegExp(`^  (async )?${name}[(:]`, 'm').test(tests.join('\n')));
  expect([OPERATION_NAMES.length, untested]).toEqual([63, []]);
});
