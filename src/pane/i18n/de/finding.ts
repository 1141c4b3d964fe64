export const finding = {
  finding: {
    placeholder: 'Titel, Adresse oder Dateiname',
    within: 'Nur in „{{topic}}“',
    more: 'Mehr anzeigen',
    moreFailed: 'Weitere Einträge konnten nicht geladen werden.',
    wholePath: 'Vollständigen Pfad anzeigen',
    onlyLive: 'Zur Auswahl stehen nur veröffentlichte Seiten und Dateien.',
    replace: 'Datei ersetzen',
    replaceIntro:
      'Die ausgewählte Datei wird als neue Version von „{{title}}“ eingecheckt. Besucher sehen sie erst nach der Freigabe.',
  },
};
