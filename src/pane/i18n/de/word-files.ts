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
    sources: 'Zitatquellen',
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
      'Dieses Dokument enthält Daten, die Word mit denen der Datei zusammenführen würde: {{list}}. In einem neuen Fenster bleiben sie getrennt.',
    on: 'Word-Dateien immer in neuem Fenster öffnen',
    off: 'Word-Dateien wieder in diesem Fenster öffnen',
  },
};
