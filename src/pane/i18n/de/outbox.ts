import type { outbox as english } from '../en/outbox';

export const outbox: typeof english = {
  outbox: {
    title: 'Postausgang',
    waits: 'Wird gesendet, sobald der Server erreichbar ist',
    needsYou: 'Wartet auf Ihre Antwort',
    refused: 'Abgelehnt: {{cause}}',
    retries: 'Wird erneut versucht. Zuletzt: {{cause}}',
    contentSent: 'Der Inhalt ist auf dem Server. Die übrigen Schritte warten.',
    elsewhere: 'Wird gesendet, wenn Sie in {{website}} arbeiten',
    cancelRest: 'Der Inhalt von „{{title}}“ bleibt auf dem Server. Was folgen sollte, etwa das Vorlegen, entfällt.',
    cancelNoCopy:
      '„{{title}}“ wird nicht eingecheckt. Sicherungskopien sind abgeschaltet, daher erhalten Sie den Inhalt als Dokument oder Download.',
    saveToo:
      'Speichern Sie auch dieses Dokument: Der Postausgang geht verloren, wenn der Speicher des Browsers oder von Office geleert wird.',
    save: 'Dokument speichern',
    leaveText:
      'Diese Änderungen sind noch nicht gesendet. Sie bleiben in diesem Browser, bis Sie wieder in ihrer Website arbeiten:',
    leaveTitle: 'Es warten noch Änderungen',
    leave: 'Warten lassen',
    waitingHere_one: 'Eine Änderung von {{user}} wartet in diesem Browser auf die nächste Anmeldung.',
    waitingHere_other: '{{count}} Änderungen von {{user}} warten in diesem Browser auf die nächste Anmeldung.',
    carrySubmit: 'Vorlegen, wie bei der wartenden Änderung',
    carriedDate: 'Die wartende Änderung nennt {{when}}. Dieses Datum gilt, wenn Sie kein anderes wählen.',
    carriedRemark: 'Bleibt das Feld leer, gilt die Bemerkung der wartenden Änderung: {{remark}}',
    yourCheckOuts: 'Von Ihnen ausgecheckt',
    queueText: '„{{title}}“ kommt in den Postausgang. Beim Senden wird es mit dem Server verglichen.',
    queueDateHint: 'Bleibt das Feld leer, gilt ein früher gewünschtes Datum weiter.',
    otherUser: 'Wird gesendet, wenn Sie als {{user}} arbeiten',
    send: 'Jetzt senden',
    cancel: 'Nicht senden',
    cancelText: '„{{title}}“ wird nicht eingecheckt. Der Inhalt bleibt bei den Sicherungskopien.',
    offline:
      'Das hat dieser Browser für {{user}} gespeichert. Melden Sie sich an, sobald die Verbindung wieder da ist.',
  },
};
