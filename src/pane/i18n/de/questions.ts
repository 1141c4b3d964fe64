import type { questions as english } from '../en/questions';

export const questions: typeof english = {
  questions: {
    replaceDocument: {
      title: 'Dieses Dokument ersetzen?',
      text: 'Dieses Dokument ist nicht leer. „{{title}}“ wird seinen Inhalt ersetzen.',
      unsent: 'Es enthält Änderungen an „{{title}}“, die nicht eingecheckt sind.',
      copy: 'Eine Sicherungskopie liegt danach unter „Aufgaben“.',
      noCopy:
        'Eine Sicherungskopie ist nicht möglich. Speichern Sie dieses Dokument zuerst, oder verwenden Sie ein neues Fenster.',
      blank: '„{{title}}“ wird in dieses leere Dokument eingefügt.',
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
};
