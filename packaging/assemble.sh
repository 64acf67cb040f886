#!/usr/bin/env bash
# assemble.sh TARGET JAVA_HOME CLASSPATH: lays out in TARGET/stir what ./stir runs.
set -euo pipefail
export LC_ALL=C.UTF-8
umask 022
target=$1 java_home=$2
IFS=: read -ra classpath <<<"$3"
root=$(cd "$(dirname "$0")/.." && pwd)
work=$target/assembly
lib=$target/stir/lib/stir
# shellcheck source=packaging/class-data.sh
. "$root/packaging/class-data.sh"

# One uncompressed jar opens faster than five.
rm -rf "$work"
mkdir -p "$work"/{classes,new/native} "$lib"/{native,stand-in} "$target/stir/bin"
for entry in "${classpath[@]}"; do
  if [[ -d $entry ]]; then
    cp -R "$entry/." "$work/classes"
  else
    (cd "$work/classes" && "$java_home/bin/jar" --extract --file "$entry")
  fi
done
if [[ -d $work/classes/stir/native ]]; then
  mv "$work"/classes/stir/native/*/*/lib* "$work/new/native"
fi
mv "$work/classes/META-INF" "$work/META-INF"
rm -rf "$work"/classes/{module-info.class,stir/native}
printf '%s\n' 'Main-Class: stir.cli.Main' 'Enable-Native-Access: ALL-UNNAMED' >"$work/manifest"
"$java_home/bin/jar" --create --no-compress --file "$work/new/stir.jar" \
  --manifest "$work/manifest" -C "$work/classes" .

# Files are replaced by renaming, so that a stir that is running keeps the ones it has open.
for library in "$lib"/native/*; do
  if [[ ! -e $work/new/native/${library##*/} ]]; then rm -f "$library"; fi
done
find "$work/new/native" -type f -exec mv -f {} "$lib/native" \;
mv -f "$work/new/stir.jar" "$lib"
cp "$root/packaging/launcher/jvm.options" "$lib"
for name in ipopt ipopt_sens k_aug dot_sens bonmin pathampl; do
  install -m 755 "$root/packaging/launcher/stand-in" "$lib/stand-in/$name"
done
ln -sfn "$java_home" "$lib/runtime"
install -m 755 "$root/packaging/launcher/stir" "$target/stir/bin/next"

train "$root" "$work/training" "$target/stir/bin/next" >"$work/classlist"
dump "$lib" "$work/classlist" "$work/new/stir.jsa" -cp "$lib/stir.jar"
mv -f "$work/new/stir.jsa" "$lib"

# Last, because ./stir takes this file as the sign of a finished build.
mv -f "$target/stir/bin/next" "$target/stir/bin/stir"
