import { tokens } from '@fluentui/react-components';

/** For a button that destroys something, in place of the blue of a next step. */
export const DESTRUCTIVE = { color: tokens.colorPaletteRedForeground2, borderColor: 'currentColor' };
