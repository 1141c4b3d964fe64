import type { outbox as english } from '../en/outbox';

export const outbox: typeof english = {
  outbox: {
    title: 'Postausgang',
    waits: 'Wird gesendet, sobald der Server erreichbar ist',
    needsYou: 'Rückfrage offen',
    refused: 'Abgewiesen: {{cause}}',
    retries: 'Wird erneut versucht. Letzter Fehler: {{cause}}',
    contentSent: 'Der Inhalt wurde übertragen. Die übrigen Schritte stehen noch aus.',
    elsewhere: 'Wird gesendet, wenn Sie in {{website}} arbeiten',
    cancelRest: 'Der Inhalt von „{{title}}“ bleibt auf dem Server. Die übrigen Schritte, etwa das Vorlegen, entfallen.',
    cancelNoCopy:
      '„{{title}}“ wird nicht eingecheckt. Da Sicherungskopien deaktiviert sind, erhalten Sie den Inhalt als Dokument oder Download.',
    saveToo:
      'Speichern Sie auch dieses Dokument: Der Postausgang geht verloren, wenn der Speicher des Browsers oder von Office geleert wird.',
    save: 'Dokument speichern',
    leaveText:
      'Diese Änderungen wurden noch nicht gesendet. Sie bleiben in diesem Browser gespeichert, bis Sie wieder auf der jeweiligen Website arbeiten:',
    leaveTitle: 'Nicht gesendete Änderungen',
    leave: 'Im Postausgang lassen',
    waitingHere_one: 'Eine Änderung von {{user}} liegt bis zur nächsten Anmeldung im Postausgang dieses Browsers.',
    waitingHere_other:
      '{{count}} Änderungen von {{user}} liegen bis zur nächsten Anmeldung im Postausgang dieses Browsers.',
    carrySubmit: 'Auch vorlegen, wie im Postausgang vorgesehen',
    carriedDate: 'Im Postausgang ist der {{when}} vorgesehen. Dieses Datum gilt, wenn Sie kein anderes wählen.',
    carriedRemark: 'Bleibt das Feld leer, gilt die Bemerkung aus dem Postausgang: {{remark}}',
    yourCheckOuts: 'Von Ihnen ausgecheckt',
    queueText: '„{{title}}“ wird im Postausgang abgelegt und beim Senden mit der Serverversion verglichen.',
    queueDateHint: 'Bleibt das Feld leer, gilt ein bereits vorgesehenes Datum weiter.',
    otherUser: 'Wird gesendet, wenn Sie als {{user}} arbeiten',
    send: 'Jetzt senden',
    cancel: 'Nicht senden',
    cancelText: '„{{title}}“ wird nicht eingecheckt. Der Inhalt bleibt als Sicherungskopie erhalten.',
    offline:
      'Folgendes ist in diesem Browser für {{user}} gespeichert. Melden Sie sich an, sobald wieder eine Verbindung besteht.',
  },
};
