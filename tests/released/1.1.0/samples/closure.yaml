# Made-up data. Each angle stands in the place of the side opposite it.
title: A measured triangle (made up)
sigma: 3"
sigma_distance: 10mm
sides: [1000.020, 1199.985, 1499.970]
angles: [41-39-03, 52-53-27, 85-27-37]
