# shellcheck shell=bash
# The cluster job: against the command line in local mode, then on two executor processes, one of which is killed.
# The other modules are only built here; their tests have run.
mkdir -p target
mvn -B -ntp validate >target/default-modules.log
if grep gnomon-spark target/default-modules.log; then
  fail "the default build must leave Spark out"
fi
mvn -B -ntp -Pspark verify -pl spark -am -Dtest='dev.gnomon.spark.**.*Test'
for suite in surefire-reports/TEST-dev.gnomon.spark.SameAsCommandLineTest failsafe-reports/TEST-dev.gnomon.spark.KilledExecutorIT; do
  [[ -f spark/target/$suite.xml ]] || fail "$suite did not run"
done
