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
      'Fügt Muster in dieses leere Dokument ein, liest sie zurück und entfernt sie. Außerdem öffnet sich ein neues Fenster, dessen Datei Word im Web in Ihrem OneDrive ablegt. Der WCM-Server wird nicht gefragt.',
    start: 'Starten',
    copy: 'Bericht kopieren',
    report: 'Bericht',
    works: 'Funktioniert',
    loses: 'Verliert',
    fails: 'Scheitert',
    skipped: 'Nicht geprüft',
    expected: 'Erwartet: Das Add-In stellt dies wieder her oder beugt vor',
    windowText: 'Neue Fenster funktionieren. Sie können dieses schließen, ohne zu speichern.',
    verdicts: {
      fit: 'Dieses Word eignet sich für das Add-In.',
      windowsOnly: 'Dieses Word eignet sich für das Add-In und öffnet jedes Dokument in einem neuen Fenster.',
      limited: 'Dieses Word ist nutzbar, hat aber Schwierigkeiten bei: {{list}}.',
      unfit: 'Dieses Word eignet sich nicht für das Add-In, denn es scheitert an: {{list}}.',
    },
    checks: {
      habits: 'Letzter Absatz und Linkadressen',
      link: 'Link einfügen',
      picture: 'Bild einfügen',
      blank: 'Dieses Dokument wieder leeren',
      window: 'Neues Fenster bei Word anfordern',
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
    lastStyle: 'Formatvorlage des letzten eingefügten Absatzes',
    linkEscapes: 'Codierungen wie %20 in einer Linkadresse',
    emptyFragment: 'Ein # am Ende einer Linkadresse',
    markup: 'Markup der Seite',
  },
};
