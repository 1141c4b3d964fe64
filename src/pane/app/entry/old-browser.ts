// A script of its own, because an old browser may fail to parse the others.
import { isSupportedBrowser } from '../../../hosts/browser/supported-browser';

const message = document.getElementById('old-browser');
if (message && !isSupportedBrowser()) message.style.display = 'block';
