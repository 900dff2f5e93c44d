# shellcheck shell=bash
# The three ways to get Gnomon, each outside the checkout: the archive, a clone, and the kernel as a library.
need_packages unzip git
make_scratch
root=$PWD
mvn -B -ntp -q -DskipTests -pl cli -am install
version=$(sed -n 's/^version=//p' cli/target/maven-archiver/pom.properties)
rows=$(wc -l <datasets/sample/simulated.csv)

echo "The archive, in a path with a space"
mkdir -p "$scratch/with space" "$scratch/zip" "$scratch/on path"
tar -xzf "cli/target/gnomon-$version.tar.gz" -C "$scratch/with space"
unzip -q "cli/target/gnomon-$version.zip" -d "$scratch/zip"
diff -r "$scratch/with space" "$scratch/zip"
home="$scratch/with space/gnomon-$version"
ln -s "$home/bin/gnomon" "$scratch/on path"
cd "$scratch"
[[ $(PATH="$scratch/on path:$PATH" gnomon --version) == "gnomon $version" ]] || fail "the archive has another version"
"$home/bin/gnomon" correct "$home/datasets/sample" --output archive.csv --report archive.html --kernel vector
[[ $(wc -l <archive.csv) -eq $rows && -s archive.html ]] || fail "the archive did not correct the sample"
# No Windows is at hand, so its launcher's options are tried with this machine's Java.
windows_options=$(grep -oP 'set "GNOMON_OPTIONS=(%GNOMON_OPTIONS%)?\K[^"]+' "$home/bin/gnomon.cmd")
# shellcheck disable=SC2086
java $windows_options -cp "$home/lib/*" dev.gnomon.cli.Main correct "$home/datasets/sample" --output windows.csv --kernel vector
cmp windows.csv archive.csv
grep -q $'dev.gnomon.cli.Main %\\*\r$' "$home/bin/gnomon.cmd" || fail "the Windows launcher needs Windows line ends"
# shellcheck disable=SC2016 # The inner shell expands them.
offered=$(bash -c 'source "$0"; COMP_LINE="gnomon correct --rep" COMP_WORDS=(gnomon correct --rep) COMP_CWORD=2
  _complete_gnomon 2>/dev/null; echo "${COMPREPLY[*]}"' "$home/completion/gnomon.bash")
[[ $offered == --report ]] || fail "completion offered '$offered' for --rep"
while read -r library; do
  grep -qF "$library" "$home/licenses/NOTICES.txt" || fail "add $library to cli/src/main/package/NOTICES.txt"
done < <(grep -v 'Apache' "$home/licenses/THIRD-PARTY.txt" | grep -oP '\(\K[\w.-]+:[\w.-]+(?=:)')

echo "A clone, by the README's first command"
git clone -q "file://$root" "$scratch/clone"
cd "$scratch/clone"
bash -euc "$(blocks_of sh README.md | head -n 1)"
cmp sample.csv "$scratch/archive.csv"
[[ -z $(git status --porcelain) ]] || fail "the README's first command leaves files that git does not ignore"

echo "A Maven project that uses the kernel alone"
cp -r "$root/.ci/library" "$scratch/library"
cd "$scratch/library"
mvn -B -ntp -q compile org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath -Dmdep.outputFile=jars
kernel=$(tr ':' '\n' <jars | grep gnomon-)
[[ $kernel == */gnomon-kernel-$version.jar && $kernel != *$'\n'* ]] || fail "the kernel brought $kernel"
unzip -l "${kernel%.jar}-sources.jar" dev/gnomon/correction/Corrector.java >/dev/null || fail "no sources were installed"
unzip -l "${kernel%.jar}-javadoc.jar" dev/gnomon/correction/Corrector.html >/dev/null || fail "no Javadoc was installed"
dhi=$(java -cp "target/classes:$(cat jars)" example.Noon)
# Silicon misses a fifth to a half of a blue sky.
((dhi >= 96 && dhi <= 160)) || fail "a raw DHI of 80 W/m² became $dhi"
