/** The options have no stated defaults, and an older Word refuses the newer ones. */
export function importOptions(hasWordApi: (version: string) => boolean): Word.InsertFileOptions {
  return {
    importTheme: true,
    importStyles: true,
    importParagraphSpacing: true,
    importPageColor: true,
    importChangeTrackingMode: true,
    ...(hasWordApi('1.6') && { importCustomProperties: true, importCustomXmlParts: true }),
    ...(hasWordApi('1.7') && { importDifferentOddEvenPages: true }),
  };
}
