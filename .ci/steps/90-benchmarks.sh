# shellcheck shell=bash
# Every benchmark runs, and the vector kernel allocates nothing. No speed is judged here.
benchmarks/run check
