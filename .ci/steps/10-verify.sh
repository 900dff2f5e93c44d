# shellcheck shell=bash
# The README's test command: formatter, linters, architecture rules and tests.
mkdir -p target
mvn -B -ntp verify -Dtest.kernel=vector | tee target/verify.log
# The kernel cannot use -Werror, because javac always warns of the incubator module.
if grep -E '^\[WARNING\] .*\.java' target/verify.log; then
  fail "the compiler or a linter warned of the lines above"
fi
