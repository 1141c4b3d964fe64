// Runs in the frame around the pane, where Word on the web would be. It answers office.js's messages from a FakeWord.
(function installBridge({ base, settings, apiVersion, language, url }) {
  const [REQUEST, RESPONSE] = [0, 1];
  const [FOR_CALL, FOR_EVENT] = [0, 1];
  const [WORD_ON_THE_WEB, READ_WRITE, INTERNAL_ERROR] = [32, 1, 5001];
  const ask = async (name, input) => {
    const response = await fetch(`${base}fake-word/${name}`, { method: 'POST', body: JSON.stringify(input ?? null) });
    if (!response.ok) throw new Error(name);
    return response;
  };
  let sliceSize;

  const calls = {
    75: async () => ({ Properties: { Settings: Object.entries(settings) } }),
    async 76({ DdaSettingsMethod }) {
      const written = Object.fromEntries(DdaSettingsMethod.Properties);
      await ask('settings', written);
      settings = written;
    },
    async 77(data) {
      sliceSize = data[1];
      return (await ask('open')).json();
    },
    async 80(data) {
      const bytes = [...new Uint8Array(await (await ask('slice', [data[3] * sliceSize, sliceSize])).arrayBuffer())];
      return [bytes, bytes.length];
    },
    81: () => ask('close').then(() => ({})),
    93: async ({ ArrayData }) => ({ Data: [200, [], await (await ask('batch', ArrayData[4])).text()] }),
    94: async () => ({}),
  };

  const context = () => ({
    _id: 'test',
    _appName: WORD_ON_THE_WEB,
    _appVersion: 16,
    _appUILocale: language,
    _dataLocale: language,
    _docUrl: url,
    _clientMode: READ_WRITE,
    _settings: settings,
    _reason: 'inserted',
    _osfControlType: 0,
    _hostFullVersion: '16.0.19000.20000',
    _requirementMatrix: JSON.stringify({
      wordapi: apiVersion,
      file: '1.1',
      compressedfile: '1.1',
      settings: '1.1',
      sharedruntime: '1.1',
      ribbonapi: '1.1',
    }),
  });

  addEventListener('message', async ({ data, source, origin }) => {
    const request = JSON.parse(data);
    if (request._messageType !== REQUEST) return;
    const send = (_data, _responseType = FOR_CALL) =>
      source.postMessage(
        JSON.stringify({ ...request, _messageType: RESPONSE, _errorCode: 0, _responseType, _data }),
        origin,
      );
    if (request._actionName === 'appCommandInvoked')
      window.clickRibbon = (name) => send({ 0: name, 1: name, 2: '{}' }, FOR_EVENT);
    const id = request._data?.DdaMethod?.DispatchId;
    if (request._actionName.endsWith('getAppContextAsync')) send(context());
    else if (!id) send({ Error: 0 });
    else
      send(
        await (calls[id]?.(request._data) ?? Promise.reject()).then(
          (result) => ({ Error: 0, Version: 1, ...result }),
          () => ({ Error: INTERNAL_ERROR }),
        ),
      );
  });
})(window.fakeWordState);
