import type { inWord as english } from '../en/in-word';

export const inWord: typeof english = {
  update: {
    text: 'Es gibt ein Update. Ihr Dokument und Ihre Eingaben hier bleiben beim Neuladen erhalten.',
  },
  noOffice: {
    text: 'Die Add-In-Bibliothek von Word, office.js, ließ sich nicht laden. Der Bereich erreicht Ihr Dokument daher nicht. Prüfen Sie die Verbindung oder bitten Sie Ihre Administration, die Adresse zuzulassen.',
    browser: 'Im Browser mit Dateien arbeiten',
  },
  selfCheck: {
    title: 'Dieses Word prüfen',
    intro:
      'Fügt Muster in dieses leere Dokument ein und liest sie zurück. Kein Server wird gefragt. Schließen Sie das Dokument danach ohne zu speichern.',
    start: 'Starten',
    copy: 'Bericht kopieren',
    report: 'Bericht',
    works: 'Funktioniert',
    loses: 'Verliert',
    fails: 'Scheitert',
    skipped: 'Nicht geprüft',
    checks: {
      export: 'Ganze Datei lesen',
      page: 'Webseite hin und zurück',
      document: 'Word-Datei hin und zurück',
      unchanged: 'Erkennen, dass nichts geändert wurde',
      settings: 'Objekt merken',
      storage: 'Sicherungskopien und Entwürfe',
      worker: 'Arbeit im Hintergrund',
      policy: 'Content Security Policy',
    },
    styles: 'Formatvorlagen',
    settings: 'Dokumenteinstellungen',
    markup: 'Markup der Seite',
  },
};
