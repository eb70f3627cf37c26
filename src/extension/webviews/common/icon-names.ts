/** The codicons that pages show. The build ships these alone, so list a new one here. */
export const ICON_NAMES = [
  'arrow-down',
  'arrow-up',
  'chevron-left',
  'chevron-right',
  'circle',
  'fold-down',
  'fold-up',
  'reply',
  'save',
  'screen-full',
  'target',
  'unfold',
  'warning',
  'zoom-in',
  'zoom-out',
] as const;

export type IconName = (typeof ICON_NAMES)[number];
