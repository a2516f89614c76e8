# Made-up data, computed from P = (5310.270, 2330.540), Q = (5385.820, 2790.160).
title: Two stations in the valley (made up)
date: 2026-05-12
unit: gon
axes: ne
sigma: 1mgon
points:
  A: [4950.40, 1850.25]
  B: [5720.15, 2010.60]
  C: [5780.90, 3120.35]
  D: [4990.55, 3260.70]
setups:
  - at: P
    directions: {Q: 0.00000, A: 169.43462, B: 268.17777}
  - at: Q
    directions: {P: 0.00000, C: 154.69097, D: 254.85105}
