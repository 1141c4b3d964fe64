export const errors = {
  details: 'Details',
  retry: 'Erneut versuchen',
  reload: 'Bereich neu laden',
  signInAgain: 'Erneut anmelden',
  requestId: 'Anfrage-ID: {{id}}',
  unexpected: 'Etwas ist schiefgegangen.',
  unsupported: 'Dieser Server bietet diese Funktion nicht an.',
  tellAdministrator: 'Versuchen Sie es erneut. Schlägt es wieder fehl, senden Sie die Details an Ihre Administration.',
  tooManySignIns: 'Zu viele Anmeldungen sind fehlgeschlagen. Warten Sie einige Minuten.',
  transport: {
    'no-answer': 'Der Server hat nicht geantwortet. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
    timeout: 'Der Server hat zu lange gebraucht. Versuchen Sie es gleich noch einmal.',
    unauthorized: 'Benutzername oder Passwort ist falsch.',
    refused:
      'Die Anfrage wurde abgewiesen, bevor sie den WCM-Server erreichte. Senden Sie die Details an Ihre Administration.',
    'not-xml':
      'Statt der Antwort des Servers kam eine Webseite oder eine unvollständige Antwort. Vielleicht ist ein Proxy im Weg. Versuchen Sie es gleich noch einmal.',
    'no-envelope':
      'Die Antwort stammt nicht von einem WCM-Server. Bitten Sie Ihre Administration, die Adresse zu prüfen.',
    'no-body': 'Der Server hat eine leere Antwort gesendet. Versuchen Sie es gleich noch einmal.',
    malformed: 'Die Antwort des Servers ist nicht lesbar. Senden Sie die Details an Ihre Administration.',
    'too-large':
      'Der Inhalt ist zu groß. Die Grenze liegt bei 100 MB oder darunter, wenn Ihre Administration es so eingestellt hat.',
  },
  field: {
    date: 'Geben Sie ein vollständiges, gültiges Datum in den Jahren 1971 bis 9999 ein.',
    number: 'Das ist keine Zahl.',
    clear: 'Feld leeren',
  },
  copyKept: 'Eine Sicherungskopie liegt unter „Aufgaben“.',
  openFormer: 'Voriges Dokument öffnen',
  format: {
    emptyFile: 'Die Datei ist leer. Wählen Sie die Datei, die Sie bearbeitet haben.',
    notDocx:
      'Die Datei ist kein Word-Dokument (.docx). Wählen Sie eines, oder speichern Sie die Datei zuerst als .docx.',
    legacyOrEncrypted:
      'Die Datei ist eine alte .doc-Datei oder hat ein Kennwort. Speichern Sie sie als .docx ohne Kennwort.',
    corrupt:
      'Die Datei ist beschädigt oder unvollständig. Öffnen Sie sie in Word und speichern Sie sie erneut, oder verwenden Sie eine andere Version.',
    unpacksTooLarge:
      'Die Datei ist entpackt zu groß. Die Grenzen sind 400 MB insgesamt, 40 MB für einen XML-Teil und 10.000 Teile.',
    doctype:
      'Die Datei enthält XML mit einem DOCTYPE, was Word nie schreibt. Sie wird aus Sicherheitsgründen abgelehnt.',
    tooDeep: 'Der Inhalt ist zu tief verschachtelt, um ihn sicher zu verarbeiten.',
    notForWord:
      'Word kann diesen Inhalt nicht aufnehmen: Er ist größer als 10 MB, oder eine Tabelle ist zu breit oder zu tief verschachtelt. Wählen Sie unter „Mehr“ „Als Datei auschecken“.',
    wrongType: 'Die Datei hat nicht den Typ dieses Objekts. Wählen Sie eine Datei des Typs, der ausgecheckt wurde.',
  },
  editing: {
    tooLarge: '„{{title}}“ überschreitet die Grenze von {{limit}} MB.',
    heldByOther:
      '{{who}} hat „{{title}}“ seit {{when}} ausgecheckt. Warten Sie auf das Einchecken oder fragen Sie nach.',
    notPossibleNow: 'Der Status von „{{title}}“ oder Ihre Rechte erlauben das jetzt nicht.',
    changedMeanwhile:
      '{{who}} hat „{{title}}“ am {{when}} geändert, daher wurde nichts getan. Sehen Sie es sich zuerst noch einmal an.',
    notQueued:
      'Dieser Browser konnte die Änderung an „{{title}}“ nicht speichern. Speichern Sie Ihre Arbeit und checken Sie sie ein, sobald die Verbindung wieder da ist.',
    queuedContentGone:
      'Dieser Browser hat den Inhalt für „{{title}}“ nicht mehr. Checken Sie ihn erneut aus Ihrem Dokument oder Ihrer Datei ein.',
    notBound: 'Dieses Dokument gehört zu keinem Objekt. Checken Sie zuerst eines aus.',
    otherObject: 'Diese Datei gehört zu einem anderen Objekt, „{{title}}“, daher wurde nichts gesendet.',
    fileChanged:
      '„{{title}}“ wurde nach der Auswahl erneut gespeichert oder verschoben, daher wurde nichts gesendet. Wählen Sie die Datei noch einmal.',
    notPlainDocx:
      'Dies ist eine .{{title}}-Datei: eine Vorlage oder eine Datei mit Makros. Speichern Sie sie zuerst als .docx.',
    exportEncrypted:
      'Das Dokument hat ein Kennwort oder eine verschlüsselnde Bezeichnung und lässt sich nicht lesen, daher wurde nichts gesendet. Entfernen Sie das Kennwort unter Datei > Informationen > Dokument schützen und versuchen Sie es erneut.',
    insertTimedOut:
      'Word hat nicht innerhalb von 30 Sekunden geantwortet. Der Inhalt erscheint vielleicht noch in diesem Dokument, lässt sich von hier aber nicht einchecken. Öffnen Sie ihn stattdessen in einem neuen Fenster.',
    otherServer:
      'Dieses Dokument stammt von einem anderen Server. Lösen Sie es, oder öffnen Sie es mit dem Add-In jenes Servers.',
    exportFailed:
      'Word hat das Dokument nicht vollständig übergeben, daher wurde nichts gesendet. Speichern Sie es und versuchen Sie es erneut.',
    insertFailed:
      'Word konnte den Inhalt nicht einfügen. Ihr Dokument hat nichts verloren. Versuchen Sie es erneut, oder verwenden Sie ein neues leeres Dokument.',
    insertDamaged:
      'Word ist beim Einfügen gescheitert. Ihr voriges Dokument ist sicher: Öffnen Sie es mit der Schaltfläche unten.',
    noRecoveryCopy:
      'Für eine Sicherungskopie ist kein Platz, daher wurde dieses Dokument nicht ersetzt. Löschen Sie alte Kopien unter „Aufgaben“, oder verwenden Sie ein neues Fenster.',
    openFailed:
      'Die Datei ließ sich nicht öffnen. Falls ein Pop-up blockiert wurde, erlauben Sie es und versuchen Sie es erneut.',
    notCarriedOut: 'Der Server zeigt keine Änderung.',
    outcomeUnknown:
      'Es ist nicht bekannt, ob der Server es ausgeführt hat. Sehen Sie nach, bevor Sie es erneut versuchen.',
    checkInFailed:
      '„{{title}}“ ist nicht eingecheckt. Was Sie ausgecheckt haben, bleibt ausgecheckt, und Ihr Text ist unverändert.',
    checkInUnknown:
      'Es ist nicht bekannt, ob „{{title}}“ angekommen ist. Ein neuer Versuch ist sicher: Der Bereich sieht zuerst nach.',
    submitFailed:
      '„{{title}}“ ist eingecheckt, aber das Vorlegen ist fehlgeschlagen. Ein neuer Versuch wiederholt nur das Vorlegen.',
    propertiesFailed:
      '„{{title}}“ ist eingecheckt, aber die Eigenschaften oder ein Schritt danach sind fehlgeschlagen. Ein neuer Versuch erledigt nur den Rest.',
    notComparable: 'Inhalte dieser Art lassen sich nicht als Text vergleichen. Öffnen Sie stattdessen beide Versionen.',
    pictureRefused:
      'Das neue Bild „{{title}}“ konnte in diesem Thema nicht angelegt werden. Entfernen Sie es, oder bitten Sie um das Recht, dort Objekte anzulegen.',
    pictureUnusable:
      'Die Website hat keinen Objekttyp für das neue Bild „{{title}}“. Fügen Sie es als PNG, JPEG oder GIF ein, oder entfernen Sie es.',
    noDocxType:
      'Diese Website hat keinen Objekttyp für .docx-Dateien, daher lässt sich kein Word-Dokument anlegen. Bitten Sie Ihre Administration, einen anzulegen.',
    partsFailed:
      '„{{title}}“ ist eingecheckt, hat aber noch seine alten Teile. Ein neuer Versuch erledigt nur den Rest.',
    noSuchType: 'Diese Website hat keinen Objekttyp für solche Inhalte.',
    badAddress: '„{{title}}“ ist keine E-Mail-Adresse.',
    badDate: '„{{title}}“ enthält kein gültiges Datum. Korrigieren Sie es unter „Eigenschaften“.',
    badNumber: '„{{title}}“ enthält keine gültige Zahl. Korrigieren Sie sie unter „Eigenschaften“.',
    badWholeNumber: '„{{title}}“ erlaubt nur ganze Zahlen bis {{limit}}.',
    noTitle: 'Der Titel darf nicht leer sein.',
    badFileName:
      '„{{title}}“ ist als Dateiname nicht möglich. Erlaubt sind bis zu 100 Buchstaben, Ziffern, Bindestriche, Unterstriche und Punkte, aber kein Punkt am Anfang oder Ende.',
    fileNameTaken: 'Der Name „{{title}}“ ist in diesem Thema schon vergeben. Wählen Sie einen anderen.',
    noAddress: 'Der Server nennt für „{{title}}“ oder dieses Dokument keine Adresse. Es wurde nichts eingefügt.',
    noLiveAddress:
      'Ein Link in einer Word-Datei braucht die Adresse, unter der Besucher „{{title}}“ finden. Sie ist nicht bekannt, daher wurde nichts eingefügt. Fügen Sie die Adresse mit dem Word-Befehl „Link“ ein oder bitten Sie Ihre Administration, die Adresse der Live-Website einzutragen (--live-url).',
    noDownloads: 'Word kann auf diesem Gerät nichts herunterladen. Öffnen Sie dieses Objekt im Browser.',
    notBlank: 'Die Prüfung braucht ein neues, leeres Dokument, weil sie den Inhalt ersetzt. Nichts wurde geändert.',
  },
  advice: {
    AccessDeniedException: 'Bitten Sie Ihre Administration um dieses Recht.',
    ActionNotPermittedException: 'Prüfen Sie den Status des Objekts und seines Themas.',
    AttributeException: 'Korrigieren Sie die Eingabe und versuchen Sie es erneut.',
    InvalidContextIdException: 'Melden Sie sich erneut an. Ihre Eingaben bleiben erhalten.',
    InvalidObjectException: 'Jemand hat das Objekt im selben Moment geändert. Versuchen Sie es erneut.',
    LicenseException: 'Versuchen Sie es erneut, wenn eine Lizenz frei ist, oder fragen Sie Ihre Administration.',
    LoginException: 'Prüfen Sie Benutzername und Passwort.',
    MailException: 'Prüfen Sie die Adressen, oder fahren Sie ohne E-Mail fort.',
    ObjectInUseException: 'Warten Sie, bis es eingecheckt ist, oder fragen Sie die Person, die es hat.',
    ObjectNotFoundException: 'Es wurde vielleicht gelöscht, oder Ihnen fehlt das Leserecht.',
    RunlevelException: 'Der Server wird gewartet. Versuchen Sie es später erneut.',
    VetoException: 'Eine Regel auf dem Server hat dies verhindert. Fragen Sie Ihre Administration.',
    WorkflowException: 'Prüfen Sie den Workflow des Objekts.',
  },
  notLoaded: 'Dieser Teil des Bereichs ließ sich nicht laden. Prüfen Sie die Verbindung.',
  signInEnded: 'Ihre Anmeldung gilt nicht mehr. Melden Sie sich erneut an. Ihre Arbeit bleibt erhalten.',
  noEndpoint:
    'Laut Server gibt es unter dieser Adresse keinen Dienst (HTTP 404). Bitten Sie Ihre Administration, den Endpunkt zu prüfen.',
  serverError:
    'Der Server hat mit einer Fehlerseite geantwortet (HTTP 500). Senden Sie die Details an Ihre Administration.',
};
