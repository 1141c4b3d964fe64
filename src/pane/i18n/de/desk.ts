import type { desk as english } from '../en/desk';

export const desk: typeof english = {
  desk: {
    label: 'Prüfung von „{{title}}“',
    place: '{{position}} von {{total}}',
    placeOfMore: '{{position}} von mehr als {{total}}',
    skip: 'Überspringen',
    confirmKey: 'Strg+Eingabe',
    confirm: 'Im Dialog bestätigen',
    skipped: 'Übersprungen',
    submittedBy: 'Von {{who}}, {{when}}',
    deletionBy: 'Löschung beantragt von {{who}}, {{when}}',
    deletion: '{{who}} möchte „{{title}}“ löschen. Eine bestätigte Löschung lässt sich nicht rückgängig machen.',
    reason: 'Eine Begründung ist erforderlich.',
    reasonHint: 'Was soll korrigiert werden?',
    keepHint: 'Was spricht gegen die Löschung?',
    mark: 'Unterschiede zu {{version}} markieren',
    marksHint: 'Markiert sind nur Text und neue Bilder. Alle Änderungen stehen in der Liste oben.',
  },
};
