export const errors = {
  details: 'Details',
  retry: 'Erneut versuchen',
  reload: 'Add-In neu laden',
  signInAgain: 'Erneut anmelden',
  requestId: 'Anfrage-ID: {{id}}',
  unexpected: 'Ein unerwarteter Fehler ist aufgetreten.',
  unsupported: 'Diese Funktion wird vom Server nicht unterstützt.',
  tellAdministrator:
    'Versuchen Sie es erneut. Wenn der Fehler weiterhin auftritt, senden Sie die Details an Ihren Administrator.',
  tooManySignIns: 'Zu viele fehlgeschlagene Anmeldeversuche. Warten Sie einige Minuten.',
  transport: {
    'no-answer': 'Der Server hat nicht geantwortet. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
    timeout: 'Der Server hat nicht rechtzeitig geantwortet. Versuchen Sie es in Kürze erneut.',
    unauthorized: 'Der Benutzername oder das Kennwort ist falsch.',
    refused:
      'Die Anfrage wurde abgewiesen, bevor sie den WCM-Server erreicht hat. Senden Sie die Details an Ihren Administrator.',
    'not-xml':
      'Statt der Serverantwort wurde eine Webseite oder eine unvollständige Antwort empfangen. Ursache kann ein Proxy sein. Versuchen Sie es in Kürze erneut.',
    'no-envelope':
      'Die Antwort stammt nicht von einem WCM-Server. Bitten Sie Ihren Administrator, die Serveradresse zu prüfen.',
    'no-body': 'Der Server hat eine leere Antwort gesendet. Versuchen Sie es in Kürze erneut.',
    malformed: 'Die Antwort des Servers ist nicht lesbar. Senden Sie die Details an Ihren Administrator.',
    'too-large':
      'Der Inhalt ist zu groß. Zulässig sind höchstens 100 MB. Ihr Administrator kann einen niedrigeren Wert festgelegt haben.',
  },
  field: {
    date: 'Geben Sie ein vollständiges, gültiges Datum zwischen 1971 und 9999 ein.',
    number: 'Geben Sie eine Zahl ein.',
    clear: 'Feld leeren',
  },
  copyKept: 'Eine Sicherungskopie finden Sie unter „Aufgaben“.',
  openFormer: 'Vorheriges Dokument öffnen',
  format: {
    emptyFile: 'Die Datei ist leer. Wählen Sie die Datei, die Sie bearbeitet haben.',
    notDocx:
      'Die Datei ist kein Word-Dokument (.docx). Wählen Sie ein Word-Dokument aus, oder speichern Sie die Datei zuerst als .docx.',
    legacyOrEncrypted:
      'Die Datei hat das alte Format .doc oder ist kennwortgeschützt. Speichern Sie sie ohne Kennwort als .docx.',
    corrupt:
      'Die Datei ist beschädigt oder unvollständig. Öffnen Sie sie in Word und speichern Sie sie erneut, oder verwenden Sie eine andere Version.',
    unpacksTooLarge:
      'Die entpackte Datei ist zu groß. Zulässig sind 400 MB insgesamt, 40 MB pro XML-Teil und 10.000 Teile.',
    doctype:
      'Die Datei enthält XML mit einem DOCTYPE, der nicht von Word stammen kann. Sie wird aus Sicherheitsgründen abgewiesen.',
    tooDeep: 'Der Inhalt ist zu tief verschachtelt, um ihn sicher zu verarbeiten.',
    notForWord:
      'Dieser Inhalt kann nicht in Word geöffnet werden: Er ist größer als 10 MB, oder eine Tabelle ist zu breit oder zu tief verschachtelt. Wählen Sie „Mehr“ > „Als Datei auschecken“.',
    wrongType: 'Der Dateityp passt nicht zu diesem Objekt. Wählen Sie eine Datei des ausgecheckten Typs aus.',
  },
  editing: {
    tooLarge: '„{{title}}“ überschreitet die maximale Größe von {{limit}} MB.',
    heldByOther:
      '{{who}} hat „{{title}}“ seit dem {{when}} ausgecheckt. Warten Sie auf das Einchecken, oder fragen Sie nach.',
    notPossibleNow: 'Der Status von „{{title}}“ oder Ihre Berechtigungen lassen diese Aktion zurzeit nicht zu.',
    changedMeanwhile:
      '{{who}} hat „{{title}}“ am {{when}} geändert. Die Aktion wurde daher nicht ausgeführt. Prüfen Sie zuerst den neuen Stand.',
    notQueued:
      'Die Änderung an „{{title}}“ konnte nicht im Postausgang abgelegt werden. Speichern Sie Ihre Arbeit, und checken Sie ein, sobald wieder eine Verbindung besteht.',
    queuedContentGone:
      'Der Inhalt für „{{title}}“ ist in diesem Browser nicht mehr vorhanden. Checken Sie Ihr Dokument oder Ihre Datei erneut ein.',
    notBound: 'Dieses Dokument ist mit keinem Objekt verknüpft. Checken Sie zuerst ein Objekt aus.',
    otherObject: 'Diese Datei ist mit einem anderen Objekt verknüpft: „{{title}}“. Es wurde nichts gesendet.',
    fileChanged:
      '„{{title}}“ wurde nach der Auswahl erneut gespeichert oder verschoben, daher wurde nichts gesendet. Wählen Sie die Datei noch einmal.',
    notPlainDocx:
      'Dies ist eine .{{title}}-Datei: eine Vorlage oder eine Datei mit Makros. Speichern Sie sie zuerst als .docx.',
    exportEncrypted:
      'Das Dokument ist durch ein Kennwort oder eine Vertraulichkeitsbezeichnung verschlüsselt und kann nicht gelesen werden. Es wurde nichts gesendet. Entfernen Sie das Kennwort unter „Datei“ > „Informationen“ > „Dokument schützen“, und versuchen Sie es erneut.',
    insertTimedOut:
      'Word hat nicht innerhalb von 30 Sekunden geantwortet. Der Inhalt erscheint möglicherweise noch in diesem Dokument, lässt sich von hier aber nicht einchecken. Öffnen Sie ihn stattdessen in einem neuen Fenster.',
    otherServer:
      'Dieses Dokument stammt von einem anderen Server. Heben Sie die Verknüpfung auf, oder verwenden Sie das Add-In des anderen Servers.',
    exportFailed:
      'Word hat das Dokument nicht vollständig übergeben, daher wurde nichts gesendet. Speichern Sie es und versuchen Sie es erneut.',
    insertFailed:
      'Word konnte den Inhalt nicht einfügen. In Ihrem Dokument ist nichts verloren gegangen. Versuchen Sie es erneut, oder verwenden Sie ein neues leeres Dokument.',
    insertDamaged:
      'Beim Einfügen ist in Word ein Fehler aufgetreten. Ihr vorheriges Dokument wurde gesichert. Sie können es über die Schaltfläche unten öffnen.',
    noRecoveryCopy:
      'Der Speicherplatz reicht nicht für eine Sicherungskopie. Das Dokument wurde daher nicht ersetzt. Löschen Sie alte Sicherungskopien unter „Aufgaben“, oder verwenden Sie ein neues Fenster.',
    openFailed:
      'Die Datei konnte nicht geöffnet werden. Lassen Sie gegebenenfalls Popups zu, und versuchen Sie es erneut.',
    notCarriedOut: 'Auf dem Server ist keine Änderung zu erkennen.',
    outcomeUnknown:
      'Ob der Server die Aktion ausgeführt hat, ist unklar. Prüfen Sie das Protokoll des Objekts, bevor Sie es erneut versuchen.',
    checkInFailed:
      '„{{title}}“ wurde nicht eingecheckt. Was Sie ausgecheckt haben, bleibt ausgecheckt. Ihr Text ist unverändert.',
    checkInUnknown:
      'Ob „{{title}}“ eingecheckt wurde, ist unklar. Sie können es gefahrlos erneut versuchen: Der Status wird vorher geprüft.',
    submitFailed:
      '„{{title}}“ wurde eingecheckt, aber nicht vorgelegt. Beim nächsten Versuch wird nur das Vorlegen wiederholt.',
    propertiesFailed:
      '„{{title}}“ wurde eingecheckt, aber das Speichern der Eigenschaften oder ein späterer Schritt ist fehlgeschlagen. Beim nächsten Versuch werden nur die offenen Schritte ausgeführt.',
    notComparable: 'Inhalte dieser Art lassen sich nicht als Text vergleichen. Öffnen Sie stattdessen beide Versionen.',
    pictureRefused:
      'Das neue Bild „{{title}}“ konnte in diesem Thema nicht als Objekt erstellt werden. Entfernen Sie das Bild, oder fordern Sie die Berechtigung zum Erstellen an.',
    pictureUnusable:
      'Die Website hat keinen Objekttyp für das neue Bild „{{title}}“. Fügen Sie es als PNG, JPEG oder GIF ein, oder entfernen Sie es.',
    noDocxType:
      'Auf dieser Website fehlt ein Objekttyp für .docx-Dateien. Word-Dokumente können daher nicht erstellt werden. Bitten Sie Ihren Administrator, den Objekttyp hinzuzufügen.',
    partsFailed:
      '„{{title}}“ wurde eingecheckt, die zugehörigen Teile sind aber noch auf dem alten Stand. Beim nächsten Versuch werden nur die offenen Schritte ausgeführt.',
    noSuchType: 'Diese Website hat keinen Objekttyp für solche Inhalte.',
    badAddress: '„{{title}}“ ist keine gültige E-Mail-Adresse.',
    badDate: '„{{title}}“ enthält kein gültiges Datum. Korrigieren Sie es unter „Eigenschaften“.',
    badNumber: '„{{title}}“ enthält keine gültige Zahl. Korrigieren Sie sie unter „Eigenschaften“.',
    badWholeNumber: '„{{title}}“ erlaubt nur ganze Zahlen bis {{limit}}.',
    noTitle: 'Der Titel darf nicht leer sein.',
    badFileName:
      '„{{title}}“ ist kein gültiger Dateiname. Zulässig sind bis zu 100 Buchstaben, Ziffern, Bindestriche, Unterstriche und Punkte, aber kein Punkt am Anfang oder Ende.',
    fileNameTaken: 'Der Name „{{title}}“ ist in diesem Thema schon vergeben. Wählen Sie einen anderen.',
    noAddress: 'Der Server nennt für „{{title}}“ oder dieses Dokument keine Adresse. Es wurde nichts eingefügt.',
    noLiveAddress:
      'Für einen Link in einer Word-Datei wird die Adresse von „{{title}}“ auf der Live-Website benötigt. Sie ist nicht bekannt, daher wurde nichts eingefügt. Fügen Sie die Adresse über „Einfügen“ > „Link“ ein, oder bitten Sie Ihren Administrator, die Adresse der Live-Website festzulegen (--live-url).',
    noDownloads: 'Word kann auf diesem Gerät keine Dateien herunterladen. Öffnen Sie das Objekt im Browser.',
    notBlank:
      'Für die Prüfung ist ein neues, leeres Dokument erforderlich, weil der Inhalt ersetzt wird. Es wurde nichts geändert.',
  },
  advice: {
    AccessDeniedException: 'Bitten Sie Ihren Administrator um die Berechtigung.',
    ActionNotPermittedException: 'Prüfen Sie den Status des Objekts und seines Themas.',
    AttributeException: 'Korrigieren Sie die Eingabe und versuchen Sie es erneut.',
    InvalidContextIdException: 'Melden Sie sich erneut an. Ihre Eingaben bleiben erhalten.',
    InvalidObjectException: 'Das Objekt wurde gleichzeitig von einer anderen Person geändert. Versuchen Sie es erneut.',
    LicenseException:
      'Versuchen Sie es erneut, wenn eine Lizenz frei ist, oder wenden Sie sich an Ihren Administrator.',
    LoginException: 'Prüfen Sie Benutzername und Kennwort.',
    MailException: 'Prüfen Sie die Adressen, oder fahren Sie ohne E-Mail fort.',
    ObjectInUseException:
      'Warten Sie, bis das Objekt eingecheckt ist, oder wenden Sie sich an die Person, die es ausgecheckt hat.',
    ObjectNotFoundException: 'Das Objekt wurde möglicherweise gelöscht, oder Ihnen fehlt die Leseberechtigung.',
    RunlevelException: 'Der Server wird gewartet. Versuchen Sie es später erneut.',
    VetoException: 'Eine Serverregel hat die Aktion verhindert. Wenden Sie sich an Ihren Administrator.',
    WorkflowException: 'Prüfen Sie den Workflow des Objekts.',
  },
  notLoaded: 'Dieser Teil des Add-Ins konnte nicht geladen werden. Prüfen Sie die Verbindung.',
  signInEnded: 'Ihre Anmeldung ist nicht mehr gültig. Melden Sie sich erneut an. Ihre Arbeit bleibt erhalten.',
  noEndpoint:
    'Unter dieser Adresse wurde kein Dienst gefunden (HTTP 404). Bitten Sie Ihren Administrator, den Endpunkt zu prüfen.',
  serverError:
    'Der Server hat mit einer Fehlerseite geantwortet (HTTP 500). Senden Sie die Details an Ihren Administrator.',
};
