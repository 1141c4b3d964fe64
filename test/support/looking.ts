export const read = async (wcm, oid, key) => (await wcm.get({ oid, attributeKeys: [key] }))[key];
export const stateOf = async (wcm, oid) => (await read(wcm, oid, 'objectState')).name;
export const region = (pane, name) => pane.page.getByRole('region', { name, exact: true });

export async function becomes(pane, user) {
  await pane.signOut();
  await pane.signIn(user);
  await pane.tab('My work').click();
}

export function recordCalls(page) {
  const calls = [];
  page.on(
    'request',
    (request) => request.method() === 'POST' && request.url().endsWith('/soap') && calls.push(request.postData()),
  );
  return calls;
}
