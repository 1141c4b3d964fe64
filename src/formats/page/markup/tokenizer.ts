import { Token, Tokenizer } from 'parse5';

const PLAIN_TEXT = /[^<&\0\r\n\t\f]*/y;

/** parse5's tokenizer, which takes a line of plain text in one step. By itself it makes a token of each word and each space. */
export class LineTokenizer extends Tokenizer {
  protected override _stateData(codePoint: number): void {
    super._stateData(codePoint);
    const { currentCharacterToken: token, preprocessor } = this;
    const isLetter = codePoint > 0x40 && codePoint < 0xd800;
    if (!isLetter || token?.type !== Token.TokenType.CHARACTER) return;
    PLAIN_TEXT.lastIndex = preprocessor.pos + 1;
    const rest = PLAIN_TEXT.exec(preprocessor.html)?.[0] ?? '';
    token.chars += rest;
    preprocessor.pos += rest.length;
  }
}
