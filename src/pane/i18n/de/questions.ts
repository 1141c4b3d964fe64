import type { questions as english } from '../en/questions';

export const questions: typeof english = {
  questions: {
    replaceDocument: {
      title: 'Dieses Dokument ersetzen?',
      text: 'Dieses Dokument ist nicht leer. Der Inhalt wird durch „{{title}}“ ersetzt.',
      unsent: 'Das Dokument enthält nicht eingecheckte Änderungen an „{{title}}“.',
      copy: 'Eine Sicherungskopie finden Sie danach unter „Aufgaben“.',
      noCopy:
        'Eine Sicherungskopie ist nicht möglich. Speichern Sie dieses Dokument zuerst, oder verwenden Sie ein neues Fenster.',
      blank: '„{{title}}“ wird in dieses leere Dokument eingefügt.',
      shared: 'Diese Datei ist online gespeichert. Alle Personen mit Zugriff sehen den neuen Inhalt sofort.',
    },
    insertionLosses: {
      title: 'Word hat das Dokument verändert',
      text: 'Beim Einfügen von „{{title}}“ wurde Folgendes nicht unverändert übernommen:',
      advice: 'Bearbeiten Sie die Originaldatei in einem neuen Fenster, damit alles erhalten bleibt.',
      stay: 'Hier weiterarbeiten',
    },
    unchanged: {
      title: 'Keine Änderungen',
      text: 'Der Inhalt stimmt mit der Serverversion von „{{title}}“ überein. Möchten Sie stattdessen das Auschecken verwerfen?',
    },
    waitingCheckIn: {
      title: 'Bereits eine Änderung im Postausgang',
      file: 'Für „{{title}}“ liegt seit dem {{when}} die Datei „{{fileName}}“ im Postausgang.',
      document: 'Für „{{title}}“ liegt seit dem {{when}} ein Dokument im Postausgang.',
      submits:
        'Die Fassung im Postausgang soll vorgelegt werden. Wenn Sie sie ersetzen, wird stattdessen die neue Fassung vorgelegt.',
      advice: 'Wenn Sie beide behalten, werden Sie gefragt, bevor die eine die andere überschreibt.',
    },
    newerCopy: {
      title: 'Neuere Änderungen in diesem Browser',
      text: 'Eine Sicherungskopie von „{{title}}“ vom {{when}} enthält Änderungen, die nie eingecheckt wurden.',
    },
    lockLost: {
      title: 'Nicht mehr ausgecheckt',
      text: '„{{title}}“ ist nicht mehr von Ihnen ausgecheckt, wurde inhaltlich aber nicht geändert. Sie können das Objekt erneut auschecken und Ihre Fassung einchecken.',
    },
    conflict: {
      title: 'Ihre Fassung wurde nicht eingecheckt',
      held: '{{who}} hat „{{title}}“ seit dem {{when}} ausgecheckt.',
      changed:
        '{{who}} hat „{{title}}“ am {{when}} geändert. Ihre Fassung beruht auf einem älteren Stand. Wenn Sie sie einchecken, ersetzt sie die Serverversion. Diese bleibt unter „Versionen“ erhalten.',
      unavailable: '„{{title}}“ kann zurzeit nicht ausgecheckt werden. Letzte Aktion: {{who}}, {{when}}.',
    },
    otherCheckOut: {
      title: 'Ist das die richtige Datei?',
      text: '„{{fileName}}“ scheint Ihr Download von „{{other}}“ zu sein, nicht der von „{{title}}“.',
    },
    oldWordType: {
      title: 'Als .docx übernehmen?',
      change:
        '„{{title}}“ ist ein .doc-Objekt, Ihre Datei hat das Format .docx. Beim Einchecken ändern sich der Objekttyp und die Dateiendung.',
      successor:
        '„{{title}}“ ist ein .doc-Objekt, dessen Typ der Server nicht ändern kann. Ihre .docx-Datei kann als neues Objekt im selben Thema gespeichert werden. Links führen weiter zum alten Objekt.',
    },
    otherKind: {
      title: 'Anderer Dateityp',
      text: '„{{title}}“ ist eine .{{from}}-Datei, Sie haben eine .{{to}}-Datei ausgewählt. Besucher können sie möglicherweise nicht öffnen. Um den Dateityp beizubehalten, brechen Sie ab und speichern Sie die Datei als .{{from}}.',
    },
    otherContent: {
      title: 'Ist das der richtige Inhalt?',
      rewritten: 'Ihr Dokument enthält kaum noch Text aus „{{title}}“.',
      lateInsertion:
        'Word hat das Einfügen von „{{other}}“ nicht bestätigt. Möglicherweise enthält das Dokument jetzt diesen Inhalt statt „{{title}}“.',
      oldMark:
        'Dieses Dokument war zeitweise nicht mit „{{title}}“ verknüpft und enthält möglicherweise anderen oder älteren Inhalt.',
      mine: 'Anfang Ihres Dokuments',
      theirs: 'Anfang der Serverversion',
      noText: 'Kein Text',
    },
    earlierRelease: {
      title: 'Früher als vorgesehen veröffentlichen?',
      asked: '„{{title}}“ soll nicht vor dem {{when}} veröffentlicht werden.',
      chosen: 'Sie haben den {{when}} gewählt.',
      atOnce: 'Ohne Datum sehen Besucher den Text sofort nach der Freigabe.',
    },
    warnings: { title: 'Bevor Sie fortfahren' },
  },
};
