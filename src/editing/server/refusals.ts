import { isFault, UnsupportedError, WcmFault } from '../../wcm';

/** Whether the server refuses this one request or lacks its method, while the line and the login work. */
export function isRefusal(error: unknown): boolean {
  if (isFault(error, 'LoginException', 'InvalidContextIdException', 'LicenseException', 'RunlevelException'))
    return false;
  return error instanceof WcmFault || error instanceof UnsupportedError;
}

export function unlessRefused<T>(request: Promise<T>): Promise<T | undefined> {
  return request.catch((error: unknown) => (isRefusal(error) ? undefined : Promise.reject(error as Error)));
}
