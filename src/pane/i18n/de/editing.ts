export const editing = {
  steps: {
    asking: 'Anfrage an den Server …',
    locking: 'Wird ausgecheckt …',
    downloading: 'Wird heruntergeladen …',
    inserting: 'Inhalt wird eingefügt …',
    reading: 'Dokument wird gelesen …',
    preparing: 'Inhalt wird geprüft …',
    uploading: 'Wird hochgeladen …',
    writing: 'Wird gespeichert …',
  },
  waiting: {
    title: 'Noch nicht bekannt',
    text: 'Der Server hat nicht geantwortet und arbeitet vielleicht noch daran. Der Bereich sieht nach, bis er es weiß.',
    stop: 'Nicht länger warten',
  },
  notices: {
    checkedOut: '„{{title}}“ ist ausgecheckt. Bearbeiten Sie es hier und checken Sie es dann ein.',
    resumed: '„{{title}}“ ist hier geöffnet.',
    putBack: 'Im Export von Word fehlte dies, daher wurde es aus der Version des Servers ergänzt: {{list}}.',
    keptDocument: '„{{title}}“ ist ausgecheckt. Dieses Dokument bleibt mit Ihren Änderungen, wie es ist.',
    downloaded:
      '„{{title}}“ ist ausgecheckt und heruntergeladen. Bearbeiten Sie die Datei und checken Sie sie dann ein.',
    awaitingFile: '„{{title}}“ ist ausgecheckt. Es hat noch keinen Inhalt: Checken Sie eine Datei ein.',
    notForWord:
      'Es öffnet sich nicht in diesem Dokument, weil Word es umwandeln würde. Als Datei bleibt es genau, wie es ist.',
    oldWordFile:
      'Es ist eine alte .doc-Datei. Um sie künftig im Bereich zu bearbeiten, speichern Sie sie als .docx und checken Sie diese ein.',
    noDocxType:
      'Es ist eine alte .doc-Datei, und diese Website hat keinen Typ für .docx. Bearbeiten Sie die Datei als .doc, oder bitten Sie Ihre Administration, einen anzulegen.',
    takenOn: '„{{title}}“ ist jetzt ein .docx-Objekt.',
    openedInNewWindow:
      '„{{title}}“ ist ausgecheckt und öffnet sich in einem neuen Fenster, damit nichts verloren geht. Öffnen Sie dort diesen Bereich, um es einzuchecken.',
    openedCopy: 'Eine Kopie von „{{title}}“ wurde geöffnet.',
    checkedIn: '„{{title}}“ ist eingecheckt.',
    checkedInAndKept: '„{{title}}“ ist eingecheckt und bleibt für Sie ausgecheckt.',
    alreadyCheckedIn: '„{{title}}“ ist bereits eingecheckt: Der Server hat diesen Inhalt, daher wurde nichts gesendet.',
    discarded: 'Das Auschecken von „{{title}}“ ist verworfen.',
    notCheckedOut: 'Sie hatten „{{title}}“ nicht mehr ausgecheckt.',
    detached: 'Dieses Dokument gehört nicht mehr zu „{{title}}“.',
    alreadySubmitted: '„{{title}}“ war bereits vorgelegt, daher wurde nichts gesendet.',
    submitted: '„{{title}}“ ist vorgelegt.',
    released: '„{{title}}“ ist freigegeben.',
    rejected: '„{{title}}“ ist abgelehnt.',
    deleted: '„{{title}}“ ist gelöscht.',
    destroyed: '„{{title}}“ ist endgültig entfernt.',
    objectFailed: '„{{title}}“ blieb unverändert: {{detail}}',
    created: '„{{title}}“ ist angelegt.',
    copied: '„{{title}}“ ist kopiert. Dies ist die Kopie.',
    moved: '„{{title}}“ ist verschoben.',
    restored:
      'Version {{detail}} von „{{title}}“ ist als Entwurf wiederhergestellt. Die Website ändert sich erst nach Vorlage und Freigabe.',
    partLeft: 'Der Teil „{{title}}“ wurde nicht mitgenommen. Besucher sehen ihn erst nach Vorlage und Freigabe.',
    takenOffline: '„{{title}}“ ist offline genommen.',
    returnPrepared: '„{{title}}“ ist wieder ein Entwurf. Nach Vorlage und Freigabe ist die Seite wieder online.',
    offlineNotNoted:
      'Der Server hat dazu keine Notiz im Protokoll angenommen. „{{title}}“ kann hier daher weiter als live erscheinen.',
    remarkAdded: 'Ihre Notiz steht im Protokoll von „{{title}}“.',
    propertiesSaved: 'Die Eigenschaften von „{{title}}“ sind gespeichert.',
    workflowAssigned: '„{{title}}“ ist jetzt im Workflow.',
    workflowRemoved: '„{{title}}“ ist nicht mehr im Workflow.',
    forwarded: '„{{title}}“ ist weitergeleitet: {{detail}}.',
    passwordChanged: 'Ihr Passwort ist geändert.',
    pictureCreated: 'Das Bild „{{title}}“ ist ein neues Objekt im Thema der Seite. Legen Sie es ebenfalls vor.',
    savedAsNew: 'Ihr Text ist als neues Objekt „{{title}}“ gespeichert.',
    replyLost: 'Die Antwort des Servers ging verloren, aber der Server zeigt, dass es geklappt hat.',
    doneDespiteFault: 'Es hat geklappt, aber der Server meldet außerdem: {{detail}}',
    exportFallback:
      'Word konnte die Datei selbst nicht übergeben, daher wurde ihr Inhalt auf anderem Weg gelesen. Änderungen an Eigenschaften, Einstellungen, Kopf- und Fußzeilen sind nicht enthalten.',
    bindingNotSaved:
      'Word konnte nicht speichern, zu welchem Objekt dieses Dokument gehört. Checken Sie es ein, bevor Sie diesen Bereich schließen.',
    lockLeft: '„{{title}}“ ist womöglich noch von Ihnen ausgecheckt. Verwerfen Sie das unter „Aufgaben“.',
    notSent: '„{{title}}“ ist nicht eingecheckt. Speichern Sie Ihr Dokument, um Ihren Text zu behalten.',
    notSentCopyKept: '„{{title}}“ ist nicht eingecheckt. Eine Sicherungskopie Ihres Textes liegt unter „Aufgaben“.',
    notSubmitted: '„{{title}}“ wurde nicht vorgelegt.',
    inserted: '„{{title}}“ ist an der Markierung eingefügt.',
    propertiesRestored: 'Auch die Eigenschaften sind auf diese Version zurückgesetzt.',
    nextInQueue: 'Als Nächstes zu prüfen: „{{title}}“.',
    queueEmpty: 'Sonst wartet nichts auf Ihre Prüfung.',
    queued:
      'Der Server ist nicht erreichbar. „{{title}}“ wartet im Postausgang unter „Aufgaben“ und wird gesendet, sobald die Verbindung wieder da ist.',
    restQueued:
      'Der Server hat den Inhalt von „{{title}}“, ist aber nicht mehr erreichbar. Die übrigen Schritte warten im Postausgang unter „Aufgaben“.',
    outboxRefused: '„{{title}}“ liegt noch im Postausgang, weil das Senden abgelehnt wurde: {{detail}}',
    outboxNeedsYou:
      '„{{title}}“ liegt noch im Postausgang, weil Ihre Antwort nötig ist. Wählen Sie unter „Aufgaben“ „Jetzt senden“.',
    handedOver:
      'Word kann auf diesem Gerät nichts herunterladen. Ihr Browser soll daher „{{title}}“ öffnen. Machen Sie dort weiter. Hier wurde nichts geändert.',
    commandUnbound:
      'Dieses Dokument gehört noch zu keinem Objekt. Checken Sie eines aus oder speichern Sie es mit „Neues Objekt“.',
    commandNotNow:
      'Dazu muss „{{title}}“ von Ihnen ausgecheckt sein, und zum Vorlegen darf es in keinem Workflow sein.',
  },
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
  questions: {
    replaceDocument: {
      title: 'Dieses Dokument ersetzen?',
      text: 'Dieses Dokument ist nicht leer. „{{title}}“ wird seinen Inhalt ersetzen.',
      unsent: 'Es enthält Änderungen an „{{title}}“, die nicht eingecheckt sind.',
      copy: 'Eine Sicherungskopie liegt danach unter „Aufgaben“.',
      noCopy:
        'Eine Sicherungskopie ist nicht möglich. Speichern Sie dieses Dokument zuerst, oder verwenden Sie ein neues Fenster.',
      shared: 'Diese Datei ist online gespeichert. Alle, die sie teilen, sehen den neuen Inhalt sofort.',
    },
    insertionLosses: {
      title: 'Word hat das Dokument verändert',
      text: 'Beim Einfügen von „{{title}}“ blieb dies nicht erhalten:',
      advice: 'Bearbeiten Sie die unveränderte Datei in einem neuen Fenster, um alles zu behalten.',
      stay: 'Hier weiterarbeiten',
    },
    unchanged: {
      title: 'Nichts hat sich geändert',
      text: 'Der Inhalt ist derselbe wie bei „{{title}}“ auf dem Server. Stattdessen das Auschecken verwerfen?',
    },
    waitingCheckIn: {
      title: 'Eine andere Änderung wartet',
      file: 'Die Datei „{{fileName}}“ wartet seit {{when}} im Postausgang auf das Einchecken in „{{title}}“.',
      document: 'Ein Dokument wartet seit {{when}} im Postausgang auf das Einchecken in „{{title}}“.',
      submits: 'Es soll vorgelegt werden. Wenn Sie es ersetzen, wird stattdessen diese Fassung vorgelegt.',
      advice: 'Wenn Sie beide behalten, werden Sie gefragt, bevor die eine die andere überschreibt.',
    },
    newerCopy: {
      title: 'Dieser Browser hat neuere Änderungen',
      text: 'Eine Sicherungskopie von „{{title}}“ vom {{when}} enthält Änderungen, die den Server nie erreicht haben.',
    },
    lockLost: {
      title: 'Nicht mehr ausgecheckt',
      text: 'Sie haben „{{title}}“ nicht mehr ausgecheckt, aber niemand hat den Inhalt geändert. Sie können es erneut auschecken und Ihren Text einchecken.',
    },
    conflict: {
      title: 'Ihr Text wurde nicht eingecheckt',
      held: '{{who}} hat „{{title}}“ seit {{when}} ausgecheckt.',
      changed:
        '{{who}} hat „{{title}}“ am {{when}} geändert, Ihre Kopie ist also veraltet. Wenn Sie Ihre Fassung darüberlegen, bleibt die andere in der Versionsliste.',
      unavailable: '„{{title}}“ lässt sich jetzt nicht auschecken. Zuletzt hat {{who}} am {{when}} etwas daran getan.',
    },
    otherCheckOut: {
      title: 'Ist das die richtige Datei?',
      text: '„{{fileName}}“ sieht aus wie Ihr Download von „{{other}}“, nicht von „{{title}}“.',
    },
    oldWordType: {
      title: 'Als .docx übernehmen?',
      change:
        '„{{title}}“ ist ein .doc-Objekt, Ihre Datei ist eine .docx. Mit diesem Einchecken ändern sich sein Typ und die Endung seines Dateinamens.',
      successor:
        '„{{title}}“ ist ein .doc-Objekt, und der Server kann seinen Typ nicht ändern. Ihre .docx kann ein neues Objekt daneben werden; Links bleiben beim alten.',
    },
    otherKind: {
      title: 'Eine andere Dateiart',
      text: '„{{title}}“ ist eine .{{from}}-Datei, Ihre ist eine .{{to}}-Datei. Leser können sie womöglich nicht öffnen. Um die Art beizubehalten, brechen Sie ab und speichern Sie Ihre als .{{from}}.',
    },
    otherContent: {
      title: 'Ist das der richtige Inhalt?',
      rewritten: 'Ihr Dokument enthält fast nichts mehr vom Text von „{{title}}“.',
      lateInsertion:
        'Word hat das Einfügen von „{{other}}“ nicht bestätigt. Dieses Dokument enthält jetzt vielleicht jenen Inhalt statt „{{title}}“.',
      oldMark:
        'Dieses Dokument war zeitweise nicht mit „{{title}}“ verbunden und enthält vielleicht anderen oder älteren Inhalt.',
      mine: 'Ihr Dokument beginnt so',
      theirs: 'Die Version auf dem Server beginnt so',
      noText: 'Kein Text',
    },
    earlierRelease: {
      title: 'Früher als vorgesehen veröffentlichen?',
      asked: '„{{title}}“ soll nicht vor dem {{when}} live gehen.',
      chosen: 'Sie haben den {{when}} gewählt.',
      atOnce: 'Ohne Datum sehen Besucher den Text sofort nach der Freigabe.',
    },
    warnings: { title: 'Bevor Sie fortfahren' },
  },
  choices: {
    newWindow: 'In neuem Fenster öffnen',
    keepDate: 'Späteres Datum behalten',
    publishEarlier: 'Früher veröffentlichen',
    keepMine: 'Text dieses Dokuments behalten',
    discard: 'Auschecken verwerfen',
    checkIn: 'Trotzdem einchecken',
    checkInTo: 'In „{{title}}“ einchecken',
    takeOn: 'Als .docx übernehmen',
    replace: 'Ersetzen',
    replaceWaiting: 'Wartende ersetzen',
    keepBoth: 'Beide behalten',
    openCopy: 'Sicherungskopie öffnen',
    useServerText: 'Text des Servers verwenden',
    putBack: 'Fehlendes ergänzen und fortfahren',
    checkOutAgain: 'Erneut auschecken und einchecken',
    openTheirs: 'Andere Fassung öffnen',
    saveAsNew: 'Meine als neues Objekt speichern',
    overwrite: 'Meine darüberlegen',
  },
};
