# shellcheck shell=bash
# Loads reports in headless Chromium: each command's with markup for names, ten years', and those the manual made.
need_packages chromium fonts-dejavu-core
command -v npm >/dev/null || need_packages nodejs npm
make_scratch
root=$PWD
gnomon() {
  "$root/gnomon" "$@" >"$scratch/log" 2>&1 || { cat "$scratch/log"; fail "gnomon $1 failed"; }
}
cp .ci/reports/* "$scratch"
cd "$scratch"
npm install --silent --no-audit --no-fund

markup='</script><img src=x onerror=alert(1)>&amp;'
quoted=${markup//&/\\&}
mkdir named
gnomon simulate --days 40 --step 5min --gain 1.03 --output data.csv
sed -i "s|Simulated station|$quoted|" data.station.toml
gnomon correct data.csv --output corrected.csv --report named/correct.html
gnomon qc data.csv --output flags.csv --report named/qc.html
gnomon calibrate data.csv --directional --output calibration.toml --report named/calibrate.html
gnomon duration data.csv --days 7,14 --report named/duration.html

sed "1s|,dhi,|,dhi_band,|" data.csv >ring.csv
printf '\n[band]\nwidth_over_radius = 0.185\nprofile = "U"\n' | cat data.station.toml - >ring.station.toml
gnomon shadowband factor --station ring.station.toml --year 2021 --report named/ring-factor.html
gnomon shadowband fit ring.csv --output ring.toml --report named/ring-fit.html
gnomon shadowband correct ring.csv --output diffuse.csv --report named/ring-correct.html

sed "1s|,dhi,|,$quoted,|" data.csv >column.csv
gnomon compare column.csv --test "$markup" --reference dhi_ref --influences --report named/compare.html \
  --latitude 37.091 --longitude -2.358 --altitude 500
printf 'wavelength\treference\t%s\n280\t1\t1\n1000\t1\t2\n4000\t1\t1\n' "$markup" >spectra.csv
gnomon classify li200 --instrument pyranometer --spectra spectra.csv --report named/classify.html
node check.js --text "$markup" named/*.html "$root/cli/target/every-chart.html"

sed 's|<header>|<img src="missing.png"><header>|' named/correct.html >spoilt.html
if node check.js spoilt.html >/dev/null; then fail "the check passed a page that loads a file"; fi

gnomon simulate --days 3653 --output decade.csv
JAVA_OPTS=-Xmx256m gnomon correct decade.csv --output /dev/null --report correct-decade.html
gnomon qc decade.csv --output /dev/null --report qc-decade.html
mapfile -t from_manual < <(find "$root/target/manual" -name '*.html')
node check.js ./*-decade.html "${from_manual[@]}"
