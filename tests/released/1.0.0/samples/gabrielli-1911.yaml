# The worked example of Gabrielli (1911). The paper's result is x = -111643.57, y = -18834.72.
title: Point 53, Gabrielli's example of 1911
axes: sw
sigma: 3"
points:
  1: [-111044.47, -18152.68]
  2: [-112370.96, -18755.73]
  3: [-111178.68, -20272.86]
setups:
  - at: 53
    angles:
      - [1, 2, 125-05-53]
      - [2, 3, 114-06-42]
