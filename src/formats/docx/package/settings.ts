import type { XmlElement } from '../../../xml/element';

/** The schema's order. Word refuses settings in any other. */
const ORDER = `writeProtection view zoom removePersonalInformation removeDateAndTime doNotDisplayPageBoundaries
  displayBackgroundShape printPostScriptOverText printFractionalCharacterWidth printFormsData embedTrueTypeFonts
  embedSystemFonts saveSubsetFonts saveFormsData mirrorMargins alignBordersAndEdges bordersDoNotSurroundHeader
  bordersDoNotSurroundFooter gutterAtTop hideSpellingErrors hideGrammaticalErrors activeWritingStyle proofState
  formsDesign attachedTemplate linkStyles stylePaneFormatFilter stylePaneSortMethod documentType mailMerge revisionView
  trackRevisions doNotTrackMoves doNotTrackFormatting documentProtection autoFormatOverride styleLockTheme
  styleLockQFSet defaultTabStop autoHyphenation consecutiveHyphenLimit hyphenationZone doNotHyphenateCaps showEnvelope
  summaryLength clickAndTypeStyle defaultTableStyle evenAndOddHeaders bookFoldRevPrinting bookFoldPrinting
  bookFoldPrintingSheets drawingGridHorizontalSpacing drawingGridVerticalSpacing displayHorizontalDrawingGridEvery
  displayVerticalDrawingGridEvery doNotUseMarginsForDrawingGridOrigin drawingGridHorizontalOrigin
  drawingGridVerticalOrigin doNotShadeFormData noPunctuationKerning characterSpacingControl printTwoOnOne
  strictFirstAndLastChars noLineBreaksAfter noLineBreaksBefore savePreviewPicture doNotValidateAgainstSchema
  saveInvalidXml ignoreMixedContent alwaysShowPlaceholderText doNotDemarcateInvalidXml saveXmlDataOnly
  useXSLTWhenSaving saveThroughXslt showXMLTags alwaysMergeEmptyNamespace updateFields hdrShapeDefaults footnotePr
  endnotePr compat docVars rsids mathPr uiCompat97To2003 attachedSchema themeFontLang clrSchemeMapping
  doNotIncludeSubdocsInStats doNotAutoCompressPictures forceUpgrade captions readModeInkLockDown smartTagType
  schemaLibrary shapeDefaults doNotEmbedSmartTags decimalSymbol listSeparator`.split(/\s+/);

function rank({ name, ns }: XmlElement): number {
  if (ORDER.includes(name)) return ORDER.indexOf(name);
  return ORDER.length + (ns.endsWith('/2010/wordml') ? 0 : name === 'chartTrackingRefBased' ? 1 : 2);
}

export function inSettingsOrder(settings: XmlElement[]): XmlElement[] {
  return settings.toSorted((a, b) => rank(a) - rank(b));
}

export const RESTRICTION = /^settings:(documentProtection|writeProtection)$/;

/** Switches that every word processor keeps, so that only the editor turns them off. */
export const COMMON_SWITCH = /^settings:(mirrorMargins|autoHyphenation|evenAndOddHeaders|trackRevisions|gutterAtTop)$/;
