import type { redline as english } from '../en/redline';

export const redline: typeof english = {
  redline: {
    open: 'Mit nachverfolgten Änderungen öffnen',
    download: 'Mit nachverfolgten Änderungen herunterladen',
    document: 'geöffnetes Dokument',
    fileName: 'Vergleich {{title}} ({{before}} und {{after}})',
    author: 'Vergleich',
    title: 'Änderungen in „{{title}}“: {{before}} → {{after}}',
    legend:
      'Nur zum Lesen, nicht zum Einchecken. Layout, Schriften, Farben, Bilder, Diagramme, Formeln, Code und Einstellungen fehlen, Tabellen sind vereinfacht. Ausgeblendeter Text ist grau hinterlegt. Kopf- und Fußzeilen, Fuß- und Endnoten, Kommentare und Textfelder folgen nach dem Text.',
    leftOut_one:
      'Ein Unterschied lässt sich nicht vollständig als nachverfolgte Änderung darstellen. Näheres steht im Kommentar.',
    leftOut_other:
      '{{count}} Unterschiede lassen sich nicht vollständig als nachverfolgte Änderungen darstellen. Näheres steht in den Kommentaren.',
    changed: {
      link: 'Ein Link wurde hinzugefügt, entfernt oder geändert.',
      picture: 'Ein Bild wurde hinzugefügt, entfernt oder geändert.',
      style: 'Ein Absatz hat eine andere Formatvorlage.',
    },
    parts: {
      header: 'Hier beginnen die Kopfzeilen.',
      footer: 'Hier beginnen die Fußzeilen.',
      note: 'Hier beginnen die Fuß- und Endnoten.',
      comment: 'Hier beginnen die Kommentare des Dokuments.',
      textBox: 'Hier beginnen die Textfelder.',
    },
  },
};
