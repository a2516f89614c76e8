# What this firm's calls would otherwise repeat (made-up data).
axes: en
points: control.csv
date: 2026-05-12
