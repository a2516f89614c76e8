title: Station by the mill
date: 2026-05-12
unit: gon
axes: ne
sigma: 1mgon
points:
  Church: [5912.31, 2210.07]
  Mast: {x: 5830.80, y: 3184.12}
  Mill: {north: 4920.55, east: 3305.96}
setups:
  - at: P
    directions: {Church: 0.0000, Mast: 79.1163, Mill: 152.4868}
    distances: {Church: 790.564}
