# shellcheck shell=bash
# The kernel's tests on the other set-ups that users have. KernelTwinsTest fails if another kernel runs than is named.
kernel_tests() {
  mvn -B -ntp -Dquick -pl kernel surefire:test "$@"
}
vector='--add-modules jdk.incubator.vector'

jdk25=${JAVA25_HOME:-$(find /usr/lib/jvm -maxdepth 1 -name '*-25-*' | head -n 1)}
if [[ -z $jdk25 ]]; then
  need_packages openjdk-25-jdk-headless
  jdk25=$(find /usr/lib/jvm -maxdepth 1 -name '*-25-*' | head -n 1)
fi
"$jdk25/bin/java" --version | grep -E '^[a-z]+ 25' || fail "set JAVA25_HOME to a JDK 25"

kernel_tests -Djvm="$jdk25/bin/java" -Dtest.kernel=vector
if [[ $(uname -m) == x86_64 ]]; then
  kernel_tests -Dtest.jvm.args="$vector -XX:UseAVX=2" -Dtest.kernel=vector8
fi
kernel_tests -Dtest.jvm.args=-ea -Dtest.kernel=scalar
