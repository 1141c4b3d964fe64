// Runs in the page before the real office.js, where Word for Windows would be. It passes each call on to a FakeWord.
(function installBridge({ settings, apiVersion, language, sets, url, readOnly }) {
  const list = (items) => ({ toArray: () => items, dimensions: () => 1 });
  const ask = async (name, input) => {
    const response = await fetch(`/fake-word/${name}`, { method: 'POST', body: JSON.stringify(input ?? null) });
    if (!response.ok) throw new Error(name);
    return response;
  };
  const INTERNAL_ERROR = 5001;

  const RIBBON_CLICK = 39;
  const handlers = {};
  const clicks = [];
  /** Resolves to the status that office.js answers with, 0 for success. */
  window.clickRibbon = (name) =>
    new Promise((answer) => handlers[RIBBON_CLICK](RIBBON_CLICK, list([String(clicks.push(answer) - 1), name, '{}'])));

  const calls = {
    77: async () => [0, ...(await (await ask('open')).json())],
    async 80([, offset, length]) {
      const bytes = Array.from(new Uint8Array(await (await ask('slice', [offset, length])).arrayBuffer()));
      return [0, bytes, bytes.length];
    },
    81: () => ask('close').then(() => [0]),
    86: async () => [0, list([await (await ask('address')).text()])],
    93: async ([request]) => [0, list([200, list([]), await (await ask('batch', request[4])).text()])],
    94: async ([id, status]) => (clicks[id](status), [0]),
    130: async ([namespace]) => [
      0,
      list((await (await ask('findXml', namespace)).json()).map((id) => list([id, false]))),
    ],
    133: ([id]) => ask('deleteXml', id).then(() => [0]),
  };

  const facts = {
    AppType: 2,
    SolutionRef: 'test',
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    AppUILocale: language,
    AppDataLocale: language,
    DocUrl: url,
    AppCapabilities: readOnly ? 1 : 0,
    ActivationMode: 0,
    ControlIntegrationLevel: 0,
    SolutionToken: '',
    HostFullVersion: '16.0.19000.20000',
    SupportedMatrix: JSON.stringify({
      WordApi: apiVersion,
      File: '1.1',
      CompressedFile: '1.1',
      Settings: '1.1',
      ...sets,
    }),
    Settings: {
      Read(keys, values) {
        keys.push(...Object.keys(settings));
        values.push(...Object.values(settings));
      },
      Write(keys, values) {
        const request = new XMLHttpRequest();
        request.open('POST', '/fake-word/settings', false);
        const written = Object.fromEntries(keys.map((key, index) => [key, values[index]]));
        request.send(JSON.stringify(written));
        if (request.status === 200) settings = written;
      },
    },
  };
  const context = Object.fromEntries(Object.entries(facts).map(([name, value]) => [`Get${name}`, () => value]));

  window.external = {
    GetHostInfo: () => `Word$Win32$16.01$${language}$$$$0`,
    GetContext: () => context,
    GetLoggingAllowed: () => false,
    RegisterEvent(id, target, handler, done) {
      handlers[id] = handler;
      done?.(list([0]));
    },
    UnregisterEvent: (...args) => args[2]?.(list([0])),
    Execute(id, parameters, done) {
      (calls[id]?.(parameters) ?? Promise.reject()).catch(() => [INTERNAL_ERROR]).then((result) => done(list(result)));
    },
  };
})(window.fakeWordState);
