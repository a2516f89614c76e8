#!/bin/sh
# Processes a day's field book (made-up data). Usage: process.sh OUTPUT-FOLDER
set -eu
here=$(dirname "$0")
out=${1:?name a folder for the results}
mkdir -p "$out"

# The morning fixes the stations. With --strict, a weak or suspect one stops the script.
resect solve "$here/morning.csv" --points "$here/control.csv" --axes en --strict \
    -o "$out/stations.csv"

# The afternoon's instrument file rests on those stations.
resect solve "$here/afternoon.gsi" --points "$here/control.csv" --points "$out/stations.csv" \
    --axes en -o "$out/details.csv"

# One protocol to print and sign, with the whole day adjusted together.
resect solve "$here/morning.csv" "$here/afternoon.gsi" --points "$here/control.csv" --axes en \
    --title "A day's survey (made up)" --date 2026-05-12 -o "$out/protocol.html"

# A second crew's controller logged ground distances, which --crs takes to the UTM grid. The results
# go to CAD, GIS, a spreadsheet and the instruments. This needs: pip install ".[gis,pdf]"
for ending in dxf gpkg geojson xlsx gsi xml pdf; do
    resect solve "$here/trees.rw5" --crs EPSG:25832 --heights -o "$out/trees.$ending"
done
resect solve "$here/trees.rw5" --crs EPSG:25832 --heights --fields id,north,east,z,code \
    -o "$out/trees.csv"
