# shellcheck shell=bash
# Class-data sharing: the classes that stir uses are parsed and verified once, at build time.

# train ROOT LAUNCHER FOLDER: prints the classes that the example models load.
train() {
  local launcher=$2 model run=0
  rm -rf "$3"
  mkdir -p "$3"
  record() {
    run=$((run + 1))
    # Some examples fail on purpose, and their classes are wanted too.
    stir_options='' STIR_JAVA_OPTS="-Xshare:off -XX:DumpLoadedClassList=$run.classes" \
      "$launcher" "$@" >/dev/null 2>&1 </dev/null || true
  }
  while IFS= read -r model; do
    cp "${model%.nl}".* "$3"
  done < <(find "$1/examples" -name target -prune -o -name '*.nl' -print)
  (
    cd "$3" || exit
    shopt -s nullglob
    record -v
    for model in *.nl; do
      record "$model"
      if ((run == 2)); then record "$model" -AMPL max_iter=100 tol=1e-8; fi
    done
    # Newer JDKs number the classes of each run, and the numbers would collide.
    sed 's/ id: [0-9]*$//' ./*.classes </dev/null | awk '!seen[$0]++'
  )
}

# dump LIB CLASSES ARCHIVE ARGUMENTS...: writes the archive for the runtime and flags in LIB.
dump() {
  local flags output
  # Before JDK 19 only G1 can write the archive's heap objects; any collector can use the rest.
  flags=$(grep -E '^-XX:.*(RAM|Compressed|Compact)|^-Xmx|^--' "$1/jvm.options" || true)
  # shellcheck disable=SC2086
  if ! output=$("$1/runtime/bin/java" $flags -XX:+UseG1GC -Xshare:dump \
    "-XX:SharedClassListFile=$2" "-XX:SharedArchiveFile=$3" "${@:4}" 2>&1); then
    echo "$output" >&2
    return 1
  fi
}
