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
    title: 'Ergebnis noch offen',
    text: 'Der Server hat noch nicht geantwortet und arbeitet möglicherweise noch. Der Status wird weiter geprüft.',
    stop: 'Nicht länger warten',
  },
  notices: {
    checkedOut: '„{{title}}“ ist ausgecheckt. Nach dem Bearbeiten einchecken.',
    resumed: '„{{title}}“ ist hier geöffnet.',
    putBack: 'Folgendes fehlte im Export von Word und wurde aus der Serverversion ergänzt: {{list}}.',
    keptDocument: '„{{title}}“ ist ausgecheckt. Dieses Dokument bleibt mit Ihren Änderungen erhalten.',
    downloadedCopy: '„{{title}}“ wurde heruntergeladen.',
    downloaded: '„{{title}}“ wurde ausgecheckt und heruntergeladen. Nach dem Bearbeiten die Datei einchecken.',
    awaitingFile: '„{{title}}“ ist ausgecheckt, hat aber noch keinen Inhalt. Checken Sie eine Datei ein.',
    notForWord:
      'Der Inhalt wird nicht in diesem Dokument geöffnet, weil Word ihn konvertieren würde. Als Datei bleibt er unverändert.',
    oldWordFile:
      'Die Datei hat das alte Format .doc. Um sie künftig mit dem Add-In zu bearbeiten, speichern Sie sie als .docx und checken Sie die neue Datei ein.',
    noDocxType:
      'Die Datei hat das alte Format .doc, und auf dieser Website fehlt ein Objekttyp für .docx. Behalten Sie das Format bei, oder bitten Sie Ihren Administrator, den Objekttyp zu erstellen.',
    takenOn: '„{{title}}“ ist jetzt ein .docx-Objekt.',
    openedInNewWindow:
      '„{{title}}“ ist ausgecheckt und wird in einem neuen Fenster geöffnet, damit nichts verloren geht. Öffnen Sie zum Einchecken dort das Add-In.',
    openedCopy: 'Eine Kopie von „{{title}}“ wurde geöffnet.',
    checkedIn: '„{{title}}“ wurde eingecheckt.',
    checkedInAndKept: '„{{title}}“ wurde eingecheckt und bleibt für Sie ausgecheckt.',
    alreadyCheckedIn: '„{{title}}“ ist mit diesem Inhalt bereits eingecheckt. Es wurde nichts gesendet.',
    discarded: 'Das Auschecken von „{{title}}“ wurde verworfen.',
    notCheckedOut: '„{{title}}“ war nicht mehr von Ihnen ausgecheckt.',
    detached: 'Die Verknüpfung mit „{{title}}“ wurde aufgehoben.',
    alreadySubmitted: '„{{title}}“ war bereits vorgelegt. Es wurde nichts gesendet.',
    submitted: '„{{title}}“ wurde vorgelegt.',
    released: '„{{title}}“ wurde freigegeben.',
    rejected: '„{{title}}“ wurde abgelehnt.',
    deleted: '„{{title}}“ wurde gelöscht.',
    destroyed: '„{{title}}“ wurde endgültig gelöscht.',
    objectFailed: '„{{title}}“ wurde nicht geändert: {{detail}}',
    created: '„{{title}}“ wurde erstellt.',
    copied: '„{{title}}“ wurde kopiert. Sie sehen jetzt die Kopie.',
    moved: '„{{title}}“ wurde verschoben.',
    restored:
      'Version {{detail}} von „{{title}}“ wurde als Entwurf wiederhergestellt. Die Live-Website ändert sich erst, wenn der Entwurf vorgelegt und freigegeben wurde.',
    partLeft:
      'Der Teil „{{title}}“ wurde nicht einbezogen. Besucher sehen ihn erst, wenn er vorgelegt und freigegeben wurde.',
    takenOffline: '„{{title}}“ wurde offline genommen.',
    returnPrepared:
      '„{{title}}“ ist wieder ein Entwurf. Legen Sie ihn vor: Mit der Freigabe ist das Objekt wieder online.',
    offlineNotNoted:
      'Der Server hat den Vorgang nicht im Protokoll vermerkt. „{{title}}“ wird hier daher möglicherweise weiter als veröffentlicht angezeigt.',
    remarkAdded: 'Ihre Bemerkung wurde zum Protokoll von „{{title}}“ hinzugefügt.',
    propertiesSaved: 'Die Eigenschaften von „{{title}}“ wurden gespeichert.',
    workflowAssigned: 'Der Workflow für „{{title}}“ wurde zugewiesen.',
    workflowRemoved: 'Der Workflow für „{{title}}“ wurde entfernt.',
    forwarded: '„{{title}}“ wurde weitergeleitet: {{detail}}.',
    passwordChanged: 'Ihr Kennwort wurde geändert.',
    pictureCreated:
      'Das Bild „{{title}}“ wurde als neues Objekt im Thema der Seite erstellt. Legen Sie es ebenfalls vor.',
    savedAsNew: 'Ihr Text wurde als neues Objekt „{{title}}“ gespeichert.',
    replyLost: 'Die Antwort des Servers ist nicht angekommen. Die Aktion wurde aber ausgeführt.',
    doneDespiteFault: 'Die Aktion wurde ausgeführt. Der Server meldet jedoch: {{detail}}',
    exportFallback:
      'Word konnte die Datei selbst nicht übergeben, daher wurde ihr Inhalt auf anderem Weg gelesen. Änderungen an Eigenschaften, Einstellungen, Kopf- und Fußzeilen sind nicht enthalten.',
    bindingNotSaved:
      'Word konnte die Verknüpfung mit dem Objekt nicht speichern. Checken Sie das Dokument ein, bevor Sie das Add-In schließen.',
    lockLeft:
      '„{{title}}“ ist möglicherweise noch von Ihnen ausgecheckt. Verwerfen Sie das Auschecken unter „Aufgaben“.',
    notSent: '„{{title}}“ wurde nicht eingecheckt. Speichern Sie das Dokument, damit Ihr Text erhalten bleibt.',
    notSentCopyKept: '„{{title}}“ wurde nicht eingecheckt. Eine Sicherungskopie finden Sie unter „Aufgaben“.',
    notSubmitted: '„{{title}}“ wurde nicht vorgelegt.',
    inserted: '„{{title}}“ wurde an der markierten Stelle eingefügt.',
    propertiesRestored: 'Auch die Eigenschaften wurden auf diese Version zurückgesetzt.',
    nextInQueue: 'Als Nächstes zu prüfen: „{{title}}“.',
    queueEmpty: 'Keine weiteren Prüfungen ausstehend.',
    queued:
      'Der Server ist nicht erreichbar. „{{title}}“ liegt im Postausgang unter „Aufgaben“ und wird gesendet, sobald wieder eine Verbindung besteht.',
    restQueued:
      'Der Inhalt von „{{title}}“ wurde übertragen, danach war der Server nicht mehr erreichbar. Die übrigen Schritte liegen im Postausgang unter „Aufgaben“.',
    outboxRefused: '„{{title}}“ wurde abgewiesen und liegt noch im Postausgang: {{detail}}',
    outboxNeedsYou:
      '„{{title}}“ liegt wegen einer Rückfrage noch im Postausgang. Wählen Sie unter „Aufgaben“ den Befehl „Jetzt senden“.',
    handedOver:
      'Word kann auf diesem Gerät keine Dateien herunterladen. „{{title}}“ wurde daher an Ihren Browser übergeben. Fahren Sie dort fort. Hier wurde nichts geändert.',
    commandUnbound:
      'Dieses Dokument ist noch mit keinem Objekt verknüpft. Checken Sie ein Objekt aus, oder speichern Sie das Dokument über „Neues Objekt“.',
    commandNotNow:
      'Dazu muss „{{title}}“ von Ihnen ausgecheckt sein. Vorlegen ist nur außerhalb eines Workflows möglich.',
  },
  choices: {
    download: 'Stattdessen herunterladen',
    browser: 'Im Browser fortfahren',
    newWindow: 'In neuem Fenster öffnen',
    keepDate: 'Späteres Datum beibehalten',
    publishEarlier: 'Früher veröffentlichen',
    keepMine: 'Meine Fassung beibehalten',
    discard: 'Auschecken verwerfen',
    checkIn: 'Trotzdem einchecken',
    checkInTo: 'In „{{title}}“ einchecken',
    takeOn: 'Als .docx übernehmen',
    replace: 'Ersetzen',
    replaceWaiting: 'Im Postausgang ersetzen',
    keepBoth: 'Beide behalten',
    openCopy: 'Sicherungskopie öffnen',
    useServerText: 'Serverversion verwenden',
    putBack: 'Fehlendes ergänzen und fortfahren',
    checkOutAgain: 'Erneut auschecken und einchecken',
    openTheirs: 'Serverversion öffnen',
    saveAsNew: 'Als neues Objekt speichern',
    overwrite: 'Meine Fassung einchecken',
  },
};
