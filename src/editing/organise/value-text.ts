/** Any value of the server's, for reading. */
export function valueText(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return value.map(valueText).join(', ');
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== 'object') return (value as string | number | boolean).toString();
  // One level only: users refer to each other.
  return Object.entries(value)
    .flatMap(([key, field]) => (key === '$type' || typeof field === 'object' ? [] : [String(field)]))
    .join(' ');
}
