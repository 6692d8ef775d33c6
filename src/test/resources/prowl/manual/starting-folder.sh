# Fills the current folder with what the manual's reader has. All of the sample maps are synthetic.
# Usage: sh starting-folder.sh SOURCE_TREE JAR
set -eu
tree=$1

mkdir -p target gis-data/chitwan maps
cp -R "$tree/prowl" "$tree/studies" "$tree/src/test/resources/prowl/manual/stand-ins.sh" .
ln -s "$2" prowl.jar
ln -s "$2" target/prowl.jar

# A rectangle in UTM zone 45N, as a row of CSV: west, south, east and north in km, then its attributes.
box() {
  w=${1}000 s=${2}000 e=${3}000 n=${4}000
  echo "\"POLYGON(($w $s,$e $s,$e $n,$w $n,$w $s))\",$5"
}

# Writes the rows on standard input to a file, under the given header.
layer() {
  file=$1 header=$2
  shift 2
  { echo "WKT,$header"; cat; } > rows.csv
  ogr2ogr -s_srs EPSG:32645 -t_srs "${crs:-EPSG:32645}" -oo KEEP_GEOM_COLUMNS=NO -oo AUTODETECT_TYPE=YES \
    "$file" rows.csv "$@"
  rm rows.csv
}

# A park of 30 by 30 km, for tigers.
zones() {
  box 220 3030 235 3060 'Sal forest,70'
  box 235 3030 250 3060 'Grassland,140'
}
zones | layer zones.shp cover,prey
zones | layer park.gpkg cover,prey -nln zones
zones | layer cover.gpkg type,prey
box 221 3031 249 3059 park | crs=EPSG:4326 layer park.shp name
box 225 3040 260 3055 buffer | crs=EPSG:4326 layer buffer-zone.geojson name
gdal_rasterize -q -a prey -tr 500 500 -ot Float32 zones.shp prey.tif
gdal_translate -q -of AAIGrid prey.tif survey.asc
rm -f survey.prj survey.asc.aux.xml
cp prey.tif maps/
printf 'class,prey\nSal forest,70\nGrassland,140\n' > prey-by-class.csv

# An island of 20 by 12 km, for foxes.
{
  box 220 3030 232 3042 'Oak woodland'
  box 232 3030 240 3042 'Annual grass'
} | layer plants.shp VEG_TYPE
box 220 3030 240 3042 island | layer coast.gpkg name
box 220 3030 240 3042 whole | crs=EPSG:4326 layer ranges.geojson territory
printf 'x,y\n230000,3036000\n' > nests.csv
