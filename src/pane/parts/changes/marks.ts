import { makeStyles, tokens } from '@fluentui/react-components';

/** The looks of `ins` and `del`. */
export const useMarks = makeStyles({
  added: {
    backgroundColor: tokens.colorStatusSuccessBackground2,
    color: tokens.colorNeutralForeground1,
    // Without its colour, an underlined word passes for a link.
    '@media (forced-colors: active)': {
      forcedColorAdjust: 'none',
      backgroundColor: 'CanvasText',
      color: 'Canvas',
      textDecorationLine: 'none',
    },
  },
  removed: { backgroundColor: tokens.colorStatusDangerBackground2, color: tokens.colorNeutralForeground1 },
});
