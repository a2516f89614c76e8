# Made-up data, computed from P = (4985.360, 2612.480).
title: Station with one sight from outside (made up)
date: 2026-05-12
unit: gon
axes: ne
sigma: 1mgon
points:
  A: [5620.40, 2110.30]
  B: [5540.85, 2890.55]
  C: [5390.20, 2440.70]
setups:
  - at: P
    directions: {A: 0.00000, B: 72.14253}
  - at: C
    directions: {A: 0.00000, P: 235.71288}
