# shellcheck shell=bash
# Runs the sh blocks of the README and the guides: each page in one shell, in a fresh copy of the project.
link_exists() {
  local target=$1
  [[ $2 == \#* ]] || target=$(dirname "$1")/${2%%#*}
  [[ -e $target ]] || return 1
  [[ $2 != *\#* ]] || grep -qxF "${2#*#}" <(sed -n 's/^#\+ //p' "$target" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-')
}

make_scratch
./gnomon --version
rm -rf target/manual
for page in README.md docs/*.md; do
  while read -r link; do
    link_exists "$page" "$link" || fail "$page links to $link, which does not exist"
  done < <(grep -oP '\]\(\K(?!https?:)[^)]+' "$page")

  blocks_of sh "$page" >"$scratch/commands"
  [[ -s $scratch/commands ]] || continue
  echo "-- $page"
  copy=$scratch/$(basename "$page" .md)
  mkdir -p "$copy" "target/manual/${copy##*/}"
  git ls-files -z | tar -c --null -T - | tar -x -C "$copy"
  ln -sf "$PWD/gnomon" "$copy/gnomon"
  # timeout leads a process group, so a server that the page started can be stopped with it.
  (cd "$copy" && exec timeout 600 bash -euxo pipefail "$scratch/commands") </dev/null >"$scratch/log" 2>&1 &
  group=$!
  status=0
  wait "$group" || status=$?
  kill -- "-$group" 2>/dev/null || true
  if [[ $status -ne 0 ]]; then
    tail -n 40 "$scratch/log"
    fail "a command of $page failed"
  fi
  find "$copy" -maxdepth 1 -name '*.html' -exec cp {} "target/manual/${copy##*/}" \;
done
