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
  },
  wordWarnings: {
    wordLosses:
      'Die Version auf dem Server enthält Folgendes, das in der neuen Version fehlt oder anders ist: {{list}}.',
    editsUnread:
      'Word hat nur den Haupttext übergeben. Folgendes bleibt wie auf dem Server, und Ihre Änderungen daran lassen sich nicht lesen: {{list}}.',
    partsLost: 'Der neuen Version fehlen diese Teile der Datei auf dem Server: {{list}}.',
  },
};
