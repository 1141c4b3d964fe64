import type { comparison as english } from '../en/comparison';

export const comparison: typeof english = {
  sinceLive: {
    title: 'Änderungen seit der Live-Version {{version}}',
    sinceUpcoming: 'Änderungen seit Version {{version}} (freigegeben, noch nicht live)',
    remarks: 'Bemerkungen',
    earlierRemarks: 'Frühere Bemerkungen anzeigen',
    actionBy: '{{action}} von {{who}}, {{when}}',
    noRemark: 'Keine Bemerkung.',
    new: 'Erstveröffentlichung',
    backOnline: 'Zurzeit offline: Für Besucher ist alles neu.',
    none: 'Inhalt und Eigenschaften sind wie in Version {{version}}.',
    propertiesUnknown: 'Der Server nennt die Eigenschaften von Version {{version}} nicht. Sie können abweichen.',
    live: 'Live',
    liveVersion: '{{version}} (live)',
    reason: 'Schreiben Sie, was zu korrigieren ist. Eine Ablehnung braucht einen Grund.',
    rejected: 'Grund der Ablehnung',
  },
  changes: {
    title: 'Was sich geändert hat',
    source: 'Quelltext zeigen',
    before: 'Vorher',
    after: 'Nachher',
    reformatted: 'Formatierung:',
    none: 'Nichts hat sich geändert.',
    onlyMarkup: 'Der Text ist derselbe; nur sein Aufbau hat sich geändert.',
    more_one: 'Und eine weitere Stelle.',
    more_other: 'Und {{count}} weitere Stellen.',
    unknown: 'Die Änderungen ließen sich nicht ermitteln.',
  },
  about: {
    link: 'Link',
    picture: 'Bild',
    unshown: 'Auch anderes weicht ab, etwa Layout oder Markup. Das lässt sich hier nicht zeigen.',
    onlyUnshown:
      'Der Inhalt weicht auf eine Art ab, die sich hier nicht zeigen lässt. Öffnen Sie dazu beide Versionen.',
    header: 'Kopfzeile',
    footer: 'Fußzeile',
    note: 'Fuß- oder Endnote',
    comment: 'Kommentar',
    textBox: 'Textfeld',
  },
};
