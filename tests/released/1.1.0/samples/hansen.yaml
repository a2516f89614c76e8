# Made-up data, computed from P = (5210.350, 2230.820), Q = (5295.640, 2790.270).
title: Two stations by the river (made up)
date: 2026-05-12
unit: gon
axes: ne
sigma: 1mgon
points:
  A: [5800.25, 2100.40]
  B: [5910.70, 2850.15]
setups:
  - at: P
    directions: {Q: 0.00000, A: 295.77923, B: 355.72778}
  - at: Q
    directions: {P: 0.00000, A: 49.83560, B: 115.80975}
