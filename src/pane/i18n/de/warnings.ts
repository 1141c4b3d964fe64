import type { warnings as english } from '../en/warnings';

export const warnings: typeof english = {
  dropped: {
    fonts: 'Schriftarten und -größen',
    colours: 'Farben',
    alignment: 'Ausrichtung',
    spacing: 'Einzüge, Tabulatoren und Leerzeilen',
    styles: 'Word-eigene Formatvorlagen',
    pageBreaks: 'Seiten- und Abschnittsumbrüche',
    headersAndFooters: 'Kopf- und Fußzeilen',
    notes: 'Fuß- und Endnoten',
    comments: 'Kommentare',
    drawings: 'Formen, Textfelder, Symbole und Formeln',
    pictureChanges: 'Änderungen an Größe, Lage oder Inhalt eines Bildes',
    allFormatting: 'Formatierung, Links und Bilder',
  },
  findings: {
    content: 'Die Seite würde bei „{{text}}“ von Ihrem Dokument abweichen.',
    formatting: '„{{text}}“ würde anders aussehen.',
    spelling: 'Der Quelltext von „{{text}}“ würde neu geschrieben.',
    code: 'Servercode würde geändert oder verschoben: {{text}}',
    region: '„{{text}}“ käme in einen anderen Bereich der Seite, als Ihr Dokument zeigt.',
    doubledId: 'Zwei Elemente hätten die ID „{{text}}“.',
    emptyElement: 'Ein leeres {{text}} bliebe in der Seite zurück.',
    misplacedTag: '{{text}} stünde in der Seite an falscher Stelle.',
    anchor: 'Das Linkziel „{{text}}“ würde seinen Platz verlassen.',
    comment: 'Ein Kommentar würde seinen Platz verlassen: {{text}}',
  },
  warnings: {
    proofFailed: 'Dieses Einchecken würde mehr ändern als Sie. Um genau zu sein, bearbeiten Sie die Seite als Datei.',
    changedSincePreview: 'Das Dokument oder die Seite hat sich seit der Vorschau geändert. Dies würde jetzt gesendet.',
    hiddenTextLeftOut: 'Ausgeblendeter Text wird weggelassen: {{list}}',
    notUnderstood: 'Dies ist nicht lesbar und fehlt daher in der Version auf dem Server: {{list}}',
    comments_one: 'Das Dokument enthält einen Kommentar, den Leser sehen werden.',
    comments_other: 'Das Dokument enthält {{count}} Kommentare, die Leser sehen werden.',
    trackedChanges_one: 'Das Dokument enthält eine nachverfolgte Änderung, die Leser sehen werden.',
    trackedChanges_other: 'Das Dokument enthält {{count}} nachverfolgte Änderungen, die Leser sehen werden.',
    insertionLosses:
      'Dies wich nach dem Einfügen in Word ab und kommt so in die neue Version, wie es hier ist: {{list}}.',
    trackedChangesAccepted: 'Nachverfolgte Änderungen gelten als angenommen.',
    formattingDropped: 'Die Version auf dem Server erhält dies nicht: {{list}}.',
    placeholdersDeleted:
      'Sie haben diese Teile der Seite gelöscht: {{list}}. Um einen zu behalten, brechen Sie ab und machen Sie es in Word rückgängig.',
    placeholdersUnknown: 'Diese Platzhalter stammen nicht aus dieser Seite und werden nicht übernommen: {{list}}.',
    placeholdersDamaged:
      'Diese Platzhalter sind nur teilweise gelöscht und bleiben in der Seite: {{list}}. Zum Entfernen den ganzen Platzhalter löschen.',
    typedInPlaceholder:
      'Text in einem grauen Platzhalter oder Bereichsnamen wird nicht übernommen: {{list}}. Bitte daneben eingeben.',
    regionChosen: 'Bitte prüfen, ob dieser Text in den richtigen Bereich der Seite kommt: {{list}}.',
    codeInAddress:
      'Code, den Sie in einer Linkadresse eingeben oder ändern, wird zu Text. Diese Links funktionieren daher nicht: {{list}}. Um Code zu ändern, die Seite als Datei auschecken.',
    linksRefused:
      'Diese Links sind unsicher oder führen zu einer lokalen Datei, daher wird nur ihr Text geschrieben: {{list}}.',
    newPictures: 'Diese Bilder werden zu Objekten im Thema der Seite: {{list}}.',
    encodingChanged: 'Der Kodierung der Datei fehlt ein Zeichen, das Sie eingegeben haben, daher wird sie zu UTF-8.',
    linksToUnsubmitted: 'Diese verlinkten Objekte wurden nie vorgelegt: {{list}}.',
    linksToUnreleased: 'Diese verlinkten Objekte wurden nie freigegeben: {{list}}.',
    linkedFromOthers: 'Andere Objekte verweisen auf diese: {{list}}.',
    unsentEdits: 'Das offene Dokument hat Änderungen, die nicht eingecheckt sind. Sie werden nicht vorgelegt.',
    needsUnsubmitted:
      'Laut Server braucht es ein Objekt, das nie vorgelegt wurde, etwa eine Vorlage oder ein Linkziel.',
    needsUnready: 'Laut Server brauchen diese Objekte andere, die nicht vorgelegt oder freigegeben sind: {{list}}.',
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
