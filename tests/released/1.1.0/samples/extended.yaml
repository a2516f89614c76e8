# Made-up data, computed from P = (5215.480, 2260.910), Q = (5180.260, 2810.370).
title: Two stations below the ridge (made up)
date: 2026-05-12
unit: gon
axes: ne
sigma: 1mgon
points:
  A: [5650.12, 1900.45]
  B: [5890.30, 2520.80]
  C: [5560.75, 3150.20]
setups:
  - at: P
    directions: {Q: 0.00000, A: 251.84718, B: 319.32815}
  - at: Q
    directions: {P: 0.00000, B: 71.27298, C: 142.33516}
