import { css } from 'lit';

/** For the shadow roots in which something moves. Nothing does before first use. */
export const motionStyles = css`
  button {
    transition: background-color 0.15s;
  }
  @media (prefers-reduced-motion: reduce) {
    *,
    ::before,
    ::after {
      animation: none !important;
      transition: none !important;
    }
  }
`;
