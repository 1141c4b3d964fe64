export const start = {
  demo: {
    product: 'Bearbeiten Sie Seiten und Dokumente Ihrer Website in Word – mit Prüfung vor der Veröffentlichung.',
    choose: 'Dies ist die Sandbox, ein Server zum Üben. Wählen Sie eine Rolle:',
    editor: { name: 'Redaktion ausprobieren', job: 'Eine Seite ändern und vorlegen' },
    reviewer: { name: 'Prüfung ausprobieren', job: 'Änderungen ansehen und freigeben' },
    admin: { name: 'Administration ausprobieren', job: 'Alles bearbeiten, freigeben und verwalten' },
    accounts: 'Beispielkonten',
  },
  start: {
    title: 'In drei Schritten zur geänderten Website',
    find: 'Seite finden',
    findText: 'Suchen Sie eine Seite oder ein Dokument, oder blättern Sie in den Themen.',
    edit: 'In Word bearbeiten',
    editInWord: 'Beim Auschecken öffnet sich der Text hier in Word. Für andere ist er so lange gesperrt.',
    editAsFile: 'Beim Auschecken erhalten Sie eine Datei für Word. Für andere ist die Seite so lange gesperrt.',
    submit: 'Zur Prüfung vorlegen',
    submitText: 'Änderungen einchecken und vorlegen. Auf der Website erscheinen sie erst nach der Freigabe.',
    work: 'Offene Prüfungen und angefangene Arbeiten stehen unter „{{tab}}“.',
    website: 'Website ansehen',
    word: 'Direkt in Word arbeiten',
    wordText:
      'In Word steht dieser Aufgabenbereich neben dem Dokument, das Herunterladen entfällt. Wählen Sie auf der Registerkarte „Start“ den Befehl „WCM öffnen“. Fehlt er, wenden Sie sich an Ihre IT.',
    wordDemo:
      'In Word steht dieser Aufgabenbereich neben dem Dokument, das Herunterladen entfällt. Beenden Sie dazu die Demo, und führen Sie unter Windows oder macOS im Projektordner diesen Befehl aus:',
  },
};
