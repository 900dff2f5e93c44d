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
mkdir named
gnomon simulate --days 45 --gain 1.03 --output data.csv
sed -i "s|Simulated station|${markup//&/\\&}|" data.station.toml
gnomon correct data.csv --output corrected.csv --report named/correct.html
node check.js --text "$markup" named/*.html "$root/cli/target/every-chart.html"

sed 's|<header>|<img src="missing.png"><header>|' named/correct.html >spoilt.html
if node check.js spoilt.html >/dev/null; then fail "the check passed a page that loads a file"; fi

gnomon simulate --days 3653 --output decade.csv
JAVA_OPTS=-Xmx256m gnomon correct decade.csv --output /dev/null --report correct-decade.html
mapfile -t from_manual < <(find "$root/target/manual" -name '*.html')
node check.js ./*-decade.html "${from_manual[@]}"
