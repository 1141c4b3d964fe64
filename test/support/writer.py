"""Drives one LibreOffice Writer through UNO. Requests and answers are lines of JSON, in two named pipes."""
import contextlib
import json
import os
import signal
import subprocess
import sys
import threading
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.util import URL

FILTER = 'MS Word 2007 XML'
LIMIT_SECONDS = 90
folder = sys.argv[1]
documents = {}
office = desktop = None


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def start():
    global office
    address = f'pipe,name={os.path.basename(folder)}-{time.monotonic_ns()};urp;'
    profile = f'-env:UserInstallation=file://{folder}/profile'
    command = ['soffice', profile, '--headless', '--norestore', '--nolockcheck', f'--accept={address}']
    office = subprocess.Popen(command, start_new_session=True)
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext('com.sun.star.bridge.UnoUrlResolver', local)
    while office.poll() is None:
        try:
            context = resolver.resolve(f'uno:{address}StarOffice.ComponentContext')
            return context.ServiceManager.createInstanceWithContext('com.sun.star.frame.Desktop', context)
        except NoConnectException:
            time.sleep(0.1)
    raise RuntimeError('LibreOffice ended before it listened.')


def load(key, url, **options):
    document = desktop.loadComponentFromURL(url, '_blank', 0, properties(Hidden=True, **options))
    if document is None:
        raise RuntimeError('The file could not be opened.')
    documents[key] = document


def insert(key, url):
    text = documents[key].Text
    text.setString('')
    text.createTextCursor().insertDocumentFromURL(url, properties(FilterName=FILTER))


def dispatch(key, command):
    """Runs a command of the menus, such as AcceptAllTrackedChanges."""
    frame = documents[key].CurrentController.Frame
    services = uno.getComponentContext().ServiceManager
    url = services.createInstance('com.sun.star.util.URLTransformer').parseStrict(URL(Complete=f'.uno:{command}'))[1]
    frame.queryDispatch(url, '', 0).dispatch(url, properties(SynchronMode=True))


def paragraphs(text, in_cell=False):
    """Each paragraph's text, and whether it stands in a table."""
    for block in text.createEnumeration():
        if block.supportsService('com.sun.star.text.TextTable'):
            for name in block.CellNames:
                yield from paragraphs(block.getCellByName(name), True)
        else:
            yield [block.String, in_cell]


def stop():
    with contextlib.suppress(ProcessLookupError):
        os.killpg(office.pid, signal.SIGKILL)
    office.wait()


def close_all():
    """After a crash, the next request starts another LibreOffice."""
    global desktop
    try:
        while documents:
            documents.popitem()[1].close(True)
        desktop.getComponents()
    except Exception:
        documents.clear()
        desktop = None
        stop()


COMMANDS = {
    'new': lambda key: load(key, 'private:factory/swriter'),
    'open': lambda key, url: load(key, url, FilterName=FILTER),
    'insert': insert,
    'type': lambda key, words: documents[key].Text.insertString(documents[key].Text.End, words, False),
    'export': lambda key, url: documents[key].storeToURL(url, properties(FilterName=FILTER)),
    'tracks': lambda key: documents[key].RecordChanges,
    'track': lambda key, on: documents[key].setPropertyValue('RecordChanges', on),
    'dispatch': dispatch,
    'paragraphs': lambda key: list(paragraphs(documents[key].Text)),
    'closeAll': close_all,
}


with open(f'{folder}/requests', encoding='utf-8') as requests, open(f'{folder}/answers', 'w') as answers:
    try:
        for line in requests:
            command, *arguments = json.loads(line)
            # The test waits without a timer of its own, so a LibreOffice that hangs is ended here.
            watchdog = threading.Timer(LIMIT_SECONDS, stop)
            watchdog.start()
            try:
                desktop = desktop or start()
                answer = {'value': COMMANDS[command](*arguments)}
            except Exception as error:
                answer = {'error': f'{type(error).__name__}: {error}'}
            watchdog.cancel()
            print(json.dumps(answer), file=answers, flush=True)
    finally:
        if office:
            stop()
