# The worked example of Walek (1933). The paper's result is x = 5.6815, y = -1.3141.
title: Walek's example of 1933
axes: ne
points:
  1: [11, 6]
  2: [5, 3]
  3: [3, 2]
angles: [45-00-00, 30-00-00]
