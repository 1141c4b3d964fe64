import type { wordFiles as english } from '../en/word-files';

export const wordFiles: typeof english = {
  features: {
    text: 'Text',
    headersAndFooters: 'Kopf- und Fußzeilen',
    notes: 'Fuß- und Endnoten',
    comments: 'Kommentare',
    trackedChanges: 'Nachverfolgte Änderungen',
    pictures: 'Bilder',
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
  wordWarnings: {
    editsUnclear:
      'Folgendes weicht von der Version auf dem Server ab, und es ist nicht bekannt, ob Sie es geändert haben. Es bleibt wie auf dem Server: {{list}}.',
    wordLosses:
      'Die Version auf dem Server enthält Folgendes, das in der neuen Version fehlt oder anders ist: {{list}}.',
    editsUnread:
      'Word hat nur den Haupttext übergeben. Folgendes bleibt wie auf dem Server, und Ihre Änderungen daran lassen sich nicht lesen: {{list}}.',
    partsLost: 'Der neuen Version fehlen diese Teile der Datei auf dem Server: {{list}}.',
  },
};
