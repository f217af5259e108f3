#!/bin/sh
# Runs the Maven version that Tycho needs. The system's Maven fetches it once, by coordinates.
set -eu
version=3.9.16
cache="${XDG_CACHE_HOME:-$HOME/.cache}/quench"
home="$cache/apache-maven-$version"
if [ ! -x "$home/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "Building Quench needs Maven, and 'mvn' is not on the PATH. Install Maven 3.6 or later." >&2
    exit 1
  fi
  echo "Fetching Maven $version, once." >&2
  mkdir -p "$cache"
  tmp=$(mktemp -d "$cache/fetch.XXXXXX")
  trap 'rm -rf "$tmp"' EXIT
  # Outside the checkout, because an older Maven must not load .mvn/extensions.xml.
  (cd "$tmp" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=.) >&2
  tar -xzf "$tmp/apache-maven-$version-bin.tar.gz" -C "$tmp"
  [ -d "$home" ] || mv "$tmp/apache-maven-$version" "$home"
  rm -rf "$tmp"
fi
exec "$home/bin/mvn" "$@"
