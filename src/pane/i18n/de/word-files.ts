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
};
