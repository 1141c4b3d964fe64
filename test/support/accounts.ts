import { createClient } from '../../src/wcm';

export const passwordOf = (user) => (user === 'editor2' ? 'grüße:2' : user);
export const clientFor = (url, user, options = {}) =>
  createClient({ url, user, password: passwordOf(user), ...options });

/** Objects of the sandbox's sample website. */
export const SAMPLE = {
  root: '1',
  products: '2',
  press: '3',
  company: '4',
  system: '5',
  template: '6',
  priceList: '7',
  catalogue: '8',
  picture: '9',
  aboutUs: '10',
  submitted: '11',
  withoutContent: '12',
  rejected: '13',
  care: '14',
  warranty: '15',
  directions: '16',
  workflow: '17',
};

export const AWKWARD_TEXTS = [
  '007',
  '1.10',
  'true',
  'a < b & "c"',
  'Grüße 😀',
  'first line\nsecond line\r\n  third, indented ',
  ']]> &amp; &#65;',
];
