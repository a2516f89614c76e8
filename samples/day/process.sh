#!/bin/sh
# Processes a day's field books (made-up data). Usage: process.sh OUTPUT-FOLDER
# The drawings and the PDF need: pip install ".[gis,pdf]"
set -eu
here=$(dirname "$0")
out=${1:?name a folder for the results}
mkdir -p "$out"

# Each controller's file is a job of its own, with a protocol and a list.
resect solve --each "$here/../raw/day.rw5" "$here/trees.rw5" --heights \
    -o "$out/{name}.pdf" -o "$out/{name}.csv"

# One computation goes to CAD, GIS, a spreadsheet and the instruments. This crew logged ground
# distances, which --crs takes to the UTM grid.
resect solve "$here/trees.rw5" --crs EPSG:25832 --heights -o "$out/utm.dxf" -o "$out/utm.gpkg" \
    -o "$out/utm.geojson" -o "$out/utm.xlsx" -o "$out/utm.gsi" -o "$out/utm.xml" -o "$out/utm.csv"

# From here on, the settings file gives the axes, the known points and the date.
export RESECT_SETTINGS="$here/resect-settings.yaml"

# The morning's book fixes the stations on which the afternoon's file rests, so the two are one job.
# With --strict, a weak or suspect point stops the script.
resect solve "$here/morning.csv" "$here/afternoon.gsi" --strict \
    --title "A day's survey (made up)" -o "$out/points.csv" -o "$out/protocol.html"
