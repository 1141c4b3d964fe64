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
    pictureChanges: 'Änderungen an Größe, Position oder Inhalt eines Bilds',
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
    anchor: 'Die Sprungmarke „{{text}}“ würde verschoben.',
    comment: 'Ein Kommentar würde verschoben: {{text}}',
  },
  warnings: {
    proofFailed:
      'Beim Einchecken würde sich mehr ändern, als Sie bearbeitet haben. Um das zu vermeiden, bearbeiten Sie die Seite als Datei.',
    changedSincePreview:
      'Das Dokument oder die Seite wurde seit der Vorschau geändert. Gesendet würde jetzt Folgendes.',
    hiddenTextLeftOut: 'Ausgeblendeter Text wird nicht übernommen: {{list}}',
    notUnderstood: 'Folgendes ist nicht lesbar und wird nicht in die Serverversion übernommen: {{list}}',
    comments_one: 'Das Dokument enthält einen Kommentar, der für Besucher sichtbar sein wird.',
    comments_other: 'Das Dokument enthält {{count}} Kommentare, die für Besucher sichtbar sein werden.',
    trackedChanges_one: 'Das Dokument enthält eine nachverfolgte Änderung, die für Besucher sichtbar sein wird.',
    trackedChanges_other:
      'Das Dokument enthält {{count}} nachverfolgte Änderungen, die für Besucher sichtbar sein werden.',
    insertionLosses: 'Folgendes hat Word beim Einfügen verändert. Es wird so in die neue Version übernommen: {{list}}.',
    trackedChangesAccepted: 'Nachverfolgte Änderungen gelten als angenommen.',
    formattingDropped: 'Folgendes wird nicht in die Serverversion übernommen: {{list}}.',
    placeholdersDeleted:
      'Sie haben diese Teile der Seite gelöscht: {{list}}. Um einen Teil zu behalten, brechen Sie ab und machen Sie das Löschen in Word rückgängig.',
    placeholdersUnknown: 'Diese Platzhalter stammen nicht aus dieser Seite und werden nicht übernommen: {{list}}.',
    placeholdersDamaged:
      'Diese Platzhalter sind nur teilweise gelöscht und bleiben in der Seite: {{list}}. Zum Entfernen den ganzen Platzhalter löschen.',
    typedInPlaceholder:
      'Text in einem grauen Platzhalter oder Bereichsnamen wird nicht übernommen: {{list}}. Bitte daneben eingeben.',
    regionChosen: 'Bitte prüfen, ob dieser Text in den richtigen Bereich der Seite kommt: {{list}}.',
    codeInAddress:
      'Code, den Sie in einer Linkadresse eingeben oder ändern, wird zu Text. Diese Links funktionieren daher nicht: {{list}}. Um Code zu ändern, die Seite als Datei auschecken.',
    linksRefused:
      'Diese Links sind unsicher oder führen zu einer lokalen Datei. Übernommen wird nur der Linktext: {{list}}.',
    newPictures: 'Diese Bilder werden als Objekte im Thema der Seite erstellt: {{list}}.',
    encodingChanged:
      'Ein eingegebenes Zeichen ist in der Codierung der Datei nicht verfügbar. Die Datei wird daher als UTF-8 gespeichert.',
    linksToUnsubmitted: 'Diese verlinkten Objekte wurden nie vorgelegt: {{list}}.',
    linksToUnreleased: 'Diese verlinkten Objekte wurden nie freigegeben: {{list}}.',
    linkedFromOthers: 'Auf diese Objekte verweisen andere Objekte: {{list}}.',
    unsentEdits: 'Das geöffnete Dokument enthält nicht eingecheckte Änderungen. Diese werden nicht vorgelegt.',
    needsUnsubmitted:
      'Laut Server wird ein Objekt benötigt, das nie vorgelegt wurde, etwa eine Vorlage oder ein Linkziel.',
    needsUnready:
      'Laut Server hängen diese Objekte von anderen ab, die nicht vorgelegt oder freigegeben sind: {{list}}.',
  },
  wordWarnings: {
    editsUnclear:
      'Folgendes weicht von der Serverversion ab. Da unklar ist, ob Sie es geändert haben, bleibt der Stand auf dem Server erhalten: {{list}}.',
    wordLosses: 'Folgendes aus der Serverversion fehlt in der neuen Version oder ist dort verändert: {{list}}.',
    editsUnread:
      'Word hat nur den Haupttext übergeben. Folgendes bleibt wie auf dem Server, und Ihre Änderungen daran lassen sich nicht lesen: {{list}}.',
    formerData:
      'Diese Teile stammen aus dem zuvor geöffneten Dokument und haben sich seitdem geändert. Sie werden mitgespeichert: {{list}}.',
    partsLost: 'In der neuen Version fehlen diese Teile der Serverversion: {{list}}.',
  },
};
