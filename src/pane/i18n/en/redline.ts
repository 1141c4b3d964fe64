export const redline = {
  redline: {
    show: 'Show Word’s comparison in a new document',
  },
};
