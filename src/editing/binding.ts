/** Which object a document is. */
export interface Binding {
  formatVersion: 1;
  oid: string;
  title: string;
}

export function parseBinding(stored: string | undefined): Binding | undefined {
  return stored ? (JSON.parse(stored) as Binding) : undefined;
}
