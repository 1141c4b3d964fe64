import type { Fetch } from '../../wcm';

/** `fetch` can't report an upload's progress, so large uploads go by XMLHttpRequest. */
export const progressFetch: Fetch = (url, init) => {
  const { body, onUploadProgress } = init;
  if (!onUploadProgress || !(body instanceof Blob)) return fetch(url, init);
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.responseType = 'blob';
    new Headers(init.headers).forEach((value, name) => request.setRequestHeader(name, value));
    request.upload.onprogress = ({ loaded, total }) => onUploadProgress(loaded, total);
    request.onerror = request.onabort = () => reject(new TypeError('The upload was interrupted.'));
    request.onload = () => {
      const headers = [...request.getAllResponseHeaders().matchAll(/^([^:\r\n]+): (.*)$/gm)].map(
        ([, name = '', value = '']): [string, string] => [name, value],
      );
      resolve(new Response(request.response as Blob, { status: request.status, headers }));
    };
    init.signal?.addEventListener('abort', () => request.abort());
    request.send(body);
  });
};
