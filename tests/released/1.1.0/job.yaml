# Made-up data, with every key of a job but crs, mean_height, angles and sides.
title: Yard
observer: Crew 2
date: 2026-05-12
instrument: Total station
unit: dms
length_unit: ft
axes: en
sigma: 5s
sigma_distance: 2mm+2ppm
sigma_zenith: 8s
sigma_levelling: 2mm
sigma_control: 4mm
constant: 1mm
oriented: false
heights: true
spatial: false
free: false
refraction: 0.14
points:
  A: [1000, 1000, 100]
  B: {north: 1400, east: 1000, height: 104, code: nail}
setups:
  - at: A
    hi: 5.1
    ht: {B: 5.1, P: 6}
    directions: {B: 0.0000, P: 90.0000}
    slopes: {B: 400.02, P: 120.5}
    zeniths: {B: 89.2537, P: 91.3000}
  - at: B
    angles: [[A, Q, 270.0000]]
    distances: {Q: 80}
levelling:
  - [A, M, 1.25, 300]
  - [M, B, 2.754, 350]
