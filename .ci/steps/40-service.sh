# shellcheck shell=bash
# The real server on loopback, called by the example clients and by the Java load test; and their linters.
need_packages python3-grpcio python3-protobuf python3-pandas protobuf-compiler protobuf-compiler-grpc libprotobuf-dev \
  black flake8 mypy curl
command -v npm >/dev/null || need_packages nodejs npm
make_scratch
python=/usr/bin/python3 # Debian's packages are for Debian's own Python.
examples=service/examples

(cd proto && npx --yes @bufbuild/buf@1.76.0 lint && npx @bufbuild/buf@1.76.0 format --diff --exit-code)
(cd $examples/node && npm ci --silent --no-audit --no-fund && npm run --silent lint)
$examples/python/make-stubs
scripts=("$PWD/$examples"/python/*.py "$PWD"/.ci/service/*.py)
(
  cd $examples/python
  $python -m black --config pyproject.toml --check --diff "${scripts[@]}"
  $python -m flake8 --max-line-length 100 "${scripts[@]}"
  MYPYPATH=$OLDPWD/.ci/service $python -m mypy "${scripts[@]}"
)

for command in "correct datasets/sample --output $scratch/sample.csv" --help; do
  # shellcheck disable=SC2086 # It holds several words.
  JAVA_OPTS="-Xlog:class+load:file=$scratch/classes" ./gnomon $command >/dev/null 2>&1
  grep -q dev.gnomon.cli.Main "$scratch/classes" || fail "no list of classes was written"
  if grep -m 3 -E ' (io\.grpc|com\.google\.protobuf|io\.prometheus|dev\.gnomon\.v1)\.' "$scratch/classes"; then
    fail "gnomon $command loads the service's libraries"
  fi
done

JAVA_OPTS=-Xmx1g ./gnomon serve --port 0 --metrics-port 0 >"$scratch/out" 2>"$scratch/log" &
server=$!
trap 'kill "$server" 2>/dev/null && cat "$scratch/log"; rm -rf "$scratch"' EXIT
for _ in {1..600}; do
  grep -q '^Metrics at' "$scratch/out" && break
  kill -0 "$server" || fail "the server did not start: $(cat "$scratch/log")"
  sleep 0.1
done
target=$(sed -n 's/^Listening on //p' "$scratch/out")
[[ $target == 127.0.0.1:* ]] || fail "the server listens on '$target'"
export no_proxy=127.0.0.1 no_grpc_proxy=127.0.0.1
PYTHONPATH=$examples/python $python .ci/service/check_clients.py "$target" "$scratch"

curl --silent --fail "$(sed -n 's/^Metrics at //p' "$scratch/out")" >"$scratch/metrics"
methods=$(cat proto/src/main/proto/gnomon/v1/*.proto | grep -c '^  rpc ')
[[ $(grep -c '^gnomon_calls_total{code="OK"' "$scratch/metrics") -eq $methods ]] || fail "the clients left a method out"
grep -qx 'gnomon_held_bytes 0.0' "$scratch/metrics" || fail "the server still holds records"
kill "$server"
wait "$server" || fail "the server did not stop cleanly"
if grep -vE '^(time=|Stopping|WARNING: )' "$scratch/log"; then
  fail "the server's log has the lines above beside those of the calls"
fi

mvn -B -ntp -q -Dquick -Dmaven.test.skip -pl benchmarks -am package
java --add-modules jdk.incubator.vector -XX:+UseParallelGC -cp 'benchmarks/target/*:benchmarks/target/lib/*' \
  dev.gnomon.benchmarks.internal.service.ServiceLoad --check
