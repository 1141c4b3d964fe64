/** One place for the import, so that loading it ahead fetches the very files that showing it needs. */
export const loadWorkView = (): Promise<typeof import('./work-view')> => import('./work-view');
