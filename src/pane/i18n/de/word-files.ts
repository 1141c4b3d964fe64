import type { wordFiles as english } from '../en/word-files';

export const wordFiles: typeof english = {
  features: {
    text: 'Text',
    headersAndFooters: 'Kopf- und Fußzeilen',
    notes: 'Fuß- und Endnoten',
    comments: 'Kommentare',
    trackedChanges: 'Nachverfolgte Änderungen',
    pictures: 'Bilder',
    workbooks: 'Eingebettete Excel-Arbeitsmappen',
    variables: 'Dokumentvariablen',
    buildingBlocks: 'Bausteine',
    sources: 'Quellen für Zitate',
    pageSetup: 'Papierformat oder Seitenränder',
    tables: 'Tabellen',
    contentControls: 'Inhaltssteuerelemente',
    sections: 'Abschnitte',
    lists: 'Listen und Nummerierung',
    properties: 'Dokumenteigenschaften',
    settings: 'Dokumenteinstellungen',
    styles: 'Formatvorlagen',
    theme: 'Design',
    restriction: 'Bearbeitungseinschränkung',
    label: 'Vertraulichkeitsbezeichnung',
    customXml: 'Benutzerdefinierte XML-Daten',
    macros: 'Makros',
    signatures: 'Digitale Signaturen',
  },
  newWindows: {
    leftovers:
      'Dieses Dokument enthält Daten, die Word mit denen der Datei mischen würde: {{list}}. Ein neues Fenster hält beide getrennt.',
    on: 'Word-Dateien immer in neuem Fenster öffnen',
    off: 'Word-Dateien wieder in diesem Fenster öffnen',
  },
  wordWarnings: {
    editsUnclear:
      'Folgendes weicht von der Version auf dem Server ab, und es ist nicht bekannt, ob Sie es geändert haben. Es bleibt wie auf dem Server: {{list}}.',
    wordLosses:
      'Die Version auf dem Server enthält Folgendes, das in der neuen Version fehlt oder anders ist: {{list}}.',
    editsUnread:
      'Word hat nur den Haupttext übergeben. Folgendes bleibt wie auf dem Server, und Ihre Änderungen daran lassen sich nicht lesen: {{list}}.',
    formerData:
      'Diese Teile stammen aus dem zuvor geöffneten Dokument und haben sich seitdem geändert. Sie werden mitgespeichert: {{list}}.',
    partsLost: 'Der neuen Version fehlen diese Teile der Datei auf dem Server: {{list}}.',
  },
};
