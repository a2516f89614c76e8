# Made-up data, computed from P = (5204.118, 2561.432).
title: Station on the common (made up)
date: 2026-05-12
unit: gon
axes: ne
sigma: 1mgon
points:
  Church: [5912.31, 2210.07]
  Mast: [5830.80, 3184.12]
  Mill: [4920.55, 3305.96]
setups:
  - at: P
    directions: {Church: 0.00000, Mast: 79.11629, Mill: 152.48682}
